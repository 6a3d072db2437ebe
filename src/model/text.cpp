#include "model/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

namespace toplab {

std::string shortNumber(double value, int decimals) {
  std::string text = fmt::format("{:.{}f}", value, decimals);
  if (text.find('.') != std::string::npos) {
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
  }
  return text == "-0" ? "0" : text;
}

std::string counted(long long count, std::string_view noun) {
  std::string digits = std::to_string(count);
  for (int at = static_cast<int>(digits.size()) - 3; at > 0; at -= 3) digits.insert(at, ",");
  return fmt::format("{} {}{}", digits, noun, count == 1 ? "" : "s");
}

bool containsIgnoringCase(std::string_view text, std::string_view part) {
  const auto alike = [](unsigned char a, unsigned char b) {
    return std::tolower(a) == std::tolower(b);
  };
  return part.empty() || !std::ranges::search(text, part, alike).empty();
}

std::vector<std::string> splitAtCommas(std::string_view list) {
  std::vector<std::string> items(1);
  for (const char letter : list) {
    if (letter == ',') items.emplace_back();
    if (letter != ',' && (letter != ' ' || !items.back().empty())) items.back() += letter;
  }
  return items;
}

}  // namespace toplab
