#include "app/shell/typed_number.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstring>

#include "model/error.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

// NaN when it is none.
double plainNumberIn(std::string typed) {
  // Phones offer only a decimal comma in many countries. "1,000" could mean either, so it fails.
  const size_t comma = typed.find(',');
  if (comma != std::string::npos && (typed.size() - comma != 4 || typed.starts_with("0,")))
    typed[comma] = '.';
  char* rest = nullptr;
  const double value = std::strtod(typed.c_str(), &rest);
  return rest != typed.c_str() && rest[std::strspn(rest, " ")] == '\0' ? value : NAN;
}

double hoursIn(const std::string& typed) {
  const size_t colon = typed.find(':');
  if (colon == std::string::npos) return plainNumberIn(typed);
  const double hours = plainNumberIn(typed.substr(0, colon)),
               minutes = plainNumberIn(typed.substr(colon + 1));
  return !std::signbit(hours) && minutes >= 0 && minutes < 60 ? hours + minutes / 60 : NAN;
}

}  // namespace

double typedNumber(std::string_view label, const std::string& typed, Range range, bool isWhole) {
  const double value = range.isHours ? hoursIn(typed) : plainNumberIn(typed);
  if (value >= range.least && value <= range.most && (!isWhole || value == std::floor(value)))
    return value;
  // A limit that only keeps sums from overflowing is worth naming only to whoever passes it.
  std::string bounds = fmt::format(" from {:g} to {:g}", range.least, range.most);
  if (range.most >= kMaxMagnitude && !(std::abs(value) > range.most)) {
    bounds = range.least < 0 ? "" : fmt::format(" of {:g} or more", range.least);
  }
  throw InputError(fmt::format("{} must be a {}number{}, not \"{}\".", label,
                               isWhole ? "whole " : "", bounds, typed));
}

}  // namespace toplab
