#include "io/formats/workbook/number_format.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>

#include "io/formats/places/cell_text.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr long long kSecondsOfDay = 24LL * 60 * 60;

std::string clockCell(long long seconds, bool isInFull = false) {
  const std::string text = fmt::format("{}:{:02}", seconds / 3600, seconds / 60 % 60);
  return seconds % 60 == 0 && !isInFull ? text : fmt::format("{}:{:02}", text, seconds % 60);
}

std::string dateCell(long long seconds, bool countsFrom1904) {
  using namespace std::chrono;
  const sys_days first = countsFrom1904 ? year(1904) / 1 / 1 : year(1899) / 12 / 30;
  const year_month_day date(first + days(seconds / kSecondsOfDay));
  const std::string text =
      fmt::format("{}-{:02}-{:02}", static_cast<int>(date.year()),
                  static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
  return seconds % kSecondsOfDay == 0 ? text : text + ' ' + clockCell(seconds % kSecondsOfDay);
}

}  // namespace

NumberFormat NumberFormat::builtIn(int id) {
  const auto isIn = [&](int first, int last) { return id >= first && id <= last; };
  if (isIn(18, 21) || isIn(32, 35) || isIn(45, 47)) return {Kind::Time, id % 2 == 1 || id == 46};
  return {isIn(14, 22) || isIn(27, 36) || isIn(50, 58) ? Kind::Date : Kind::Number};
}

NumberFormat NumberFormat::ofCode(std::string_view code) {
  std::string symbols, literal;
  for (size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
    const char c = code[at];
    if (c == '"' || c == '[') {
      const size_t end = std::min(code.find(c == '"' ? '"' : ']', at + 1), code.size());
      const std::string inside = lowerCase(code.substr(at + 1, end - at - 1));
      if (c == '"') literal += inside;
      // Brackets also hold colours, currencies and conditions.
      if (c == '[' && isOneOf(inside, "h hh m mm s ss")) symbols += inside[0] == 'h' ? 'h' : 's';
      at = end;
    } else if (c == '\\' || c == '_' || c == '*') {
      if (++at < code.size() && c == '\\') literal += code[at];
    } else {
      symbols += c;
    }
  }
  symbols = lowerCase(symbols);
  if (symbols.find_first_of("yd") != symbols.npos) return {Kind::Date};
  if (symbols.find_first_of("hs") != symbols.npos)
    return {Kind::Time, symbols.find('s') != symbols.npos};
  if (symbols.find('m') != symbols.npos) return {Kind::Date};
  const std::string unit = labelKey(literal);
  const bool isTime = isOneOf(unit, "s sec min mins minutes h hr hrs hours");
  return {.unit = isTime ? unit : ""};
}

std::string NumberFormat::cellOf(double value, bool countsFrom1904) const {
  constexpr double kLastDay = 2'958'465;  // 9999-12-31
  if (kind == Kind::Number || value < 0 || value > kLastDay) {
    return unit.empty() ? numberCell(value) : numberCell(value) + ' ' + unit;
  }
  const long long seconds = std::llround(value * kSecondsOfDay);
  // A time of day may hide a date, and no duration lasts for years.
  const bool isClock = kind == Kind::Time ? value < 1000 : value < 1;
  return isClock ? clockCell(seconds, countsSeconds) : dateCell(seconds, countsFrom1904);
}

}  // namespace toplab
