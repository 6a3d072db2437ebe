#include "io/text/number.hpp"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "io/text/scan.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

constexpr size_t kLongestNumber = 400;

char otherMark(char mark) { return mark == '.' ? ',' : '.'; }

std::optional<double> parsePlainNumber(std::string_view text) {
  double value = 0;
  const char *first = text.data(), *last = first + text.size();
  const auto [stop, error] = fast_float::from_chars(first, last, value);
  if (error != std::errc() || stop != last || !std::isfinite(value)) return std::nullopt;
  return value;
}

/// Strips the sign and a degree symbol, and tells whether the number is negative.
bool stripDecoration(std::string_view& text) {
  if (text.ends_with("°")) text.remove_suffix(std::string_view("°").size());
  for (const std::string_view sign : {"-", "+", "\u2212", "\u2013"}) {
    if (!text.starts_with(sign)) continue;
    text.remove_prefix(sign.size());
    return sign != "+";
  }
  return false;
}

/// Appends the digits of "1234" or "1,234", unless the groups are not of three.
bool appendUngrouped(std::string& digits, std::string_view whole) {
  const size_t first = whole.find_first_of(".,' ");
  if (first == std::string_view::npos) {
    digits += whole;
    return true;
  }
  if (first == 0 || first > 3 || whole[0] == '0' || (whole.size() - first) % 4 != 0) return false;
  for (size_t at = 0; at < whole.size(); ++at) {
    const bool isGap = at >= first && (at - first) % 4 == 0;
    if (isGap ? whole[at] != whole[first] : !isDigit(whole[at])) return false;
    if (!isGap) digits += whole[at];
  }
  return true;
}

}  // namespace

MarkEvidence markEvidence(std::string_view text) {
  stripDecoration(text);
  const size_t last = text.find_last_of(".,");
  if (last == std::string_view::npos) return {};
  const char mark = text[last];
  if (text.find(mark) != last) return {.decimalMark = otherMark(mark)};
  const bool couldGroup = last >= 1 && last <= 3 && text[0] != '0' && text.size() == last + 4 &&
                          std::count_if(text.begin(), text.end(), isDigit) == last + 3;
  return couldGroup ? MarkEvidence{.ambiguousMark = mark} : MarkEvidence{.decimalMark = mark};
}

std::optional<double> parseNumber(std::string_view text, char decimalMark) {
  if (text.empty() || text.size() > kLongestNumber || isLetter(text[0])) return std::nullopt;
  // Most numbers need no more than this.
  if (decimalMark == '.' && isDigit(text[text.size() > 1 && text[0] == '-' ? 1 : 0])) {
    if (const std::optional<double> plain = parsePlainNumber(text)) return plain;
  }
  if (const char certain = markEvidence(text).decimalMark) decimalMark = certain;
  const double sign = stripDecoration(text) ? -1 : 1;
  if (text.empty() || text.back() == ',') return std::nullopt;
  if (!isDigit(text[0]) && text[0] != decimalMark) return std::nullopt;
  const size_t mark = text.rfind(decimalMark);
  std::string digits;
  if (!appendUngrouped(digits, text.substr(0, mark))) return std::nullopt;
  if (mark != std::string_view::npos) digits.append(".").append(text.substr(mark + 1));
  const std::optional<double> value = parsePlainNumber(digits);
  return value ? std::optional(sign * *value) : std::nullopt;
}

std::string_view withoutCurrency(std::string_view text) {
  for (const std::string_view sign : {"$", "€", "£", "¥", "₹"}) {
    if (text.starts_with(sign)) return trimmed(text.substr(sign.size()));
    if (text.ends_with(sign)) return trimmed(text.substr(0, text.size() - sign.size()));
  }
  return text;
}

bool isBlankCell(std::string_view text) {
  return text.empty() || (text.size() <= 4 && !isDigit(text[0]) &&
                          isOneOf(lowerCase(text), "- -- – — n/a na none null"));
}

double requireNumber(std::string_view text, int line, std::string_view what, char decimalMark) {
  if (text.empty()) failAtLine(line, fmt::format("{} is missing.", what));
  const std::optional<double> value = parseNumber(text, decimalMark);
  if (!value)
    failAtLine(line, fmt::format("{} is {}, which is not a number.", what, excerpt(text)));
  if (std::abs(*value) > kMaxMagnitude) {
    failAtLine(line,
               fmt::format("{} is {}, beyond the limit of {:g}.", what, *value, kMaxMagnitude));
  }
  return *value;
}

double requireAmount(std::string_view text, int line, std::string_view what, char decimalMark) {
  const double value = requireNumber(text, line, what, decimalMark);
  if (value < 0) failAtLine(line, fmt::format("{} is negative ({}).", what, value));
  return value;
}

int requireCount(std::string_view text, int line, std::string_view what, int most) {
  const double value = requireNumber(text, line, what);
  if (value > most) {
    failAtLine(line, fmt::format("{} is {}, over the limit of {}.", what, value, most));
  }
  if (value < 1 || value != std::floor(value)) {
    failAtLine(line, fmt::format("{} must be a whole number of 1 or more, not {}.", what, value));
  }
  return static_cast<int>(value);
}

}  // namespace toplab
