#include "model/text.hpp"

#include <fmt/core.h>

#include <cctype>

namespace toplab {
namespace {

// In lower case, and without the accents of Latin-1, whose letters are C3 80 to C3 BF in UTF-8.
std::string searchForm(std::string_view text) {
  constexpr std::string_view kBareLetters = "aaaaaa ceeeeiiii nooooo ouuuuy  ";
  std::string form;
  for (const unsigned char byte : text) {
    const char bare = kBareLetters[byte % kBareLetters.size()];
    if (form.ends_with('\xC3') && bare != ' ') {
      form.back() = bare;
    } else {
      form += static_cast<char>(std::tolower(byte));
    }
  }
  return form;
}

}  // namespace

std::string shortNumber(double value, int decimals) {
  std::string text = fmt::format("{:.{}f}", value, decimals);
  if (text.find('.') != std::string::npos) {
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
  }
  return text == "-0" ? "0" : text;
}

int decimalsToTellApart(double a, double b, int least) {
  constexpr int kMostDecimals = 12;
  int decimals = least;
  while (decimals < kMostDecimals && a != b &&
         shortNumber(a, decimals) == shortNumber(b, decimals)) {
    ++decimals;
  }
  return decimals;
}

std::string withCommas(long long count) {
  std::string digits = std::to_string(count);
  for (int at = static_cast<int>(digits.size()) - 3; at > 0; at -= 3) digits.insert(at, ",");
  return digits;
}

std::string counted(long long count, std::string_view noun) {
  return fmt::format("{} {}{}", withCommas(count), noun, count == 1 ? "" : "s");
}

std::string spokenList(const std::vector<std::string>& items) {
  std::string list;
  for (size_t index = 0; index < items.size(); ++index) {
    list += (index == 0 ? "" : index + 1 == items.size() ? " and " : ", ") + items[index];
  }
  return list;
}

bool containsIgnoringCase(std::string_view text, std::string_view part) {
  return searchForm(text).find(searchForm(part)) != std::string::npos;
}

}  // namespace toplab
