#include "io/matrix/trip_cells.hpp"

#include <fmt/core.h>

#include "io/text/number.hpp"
#include "io/text/quantity.hpp"
#include "io/text/scan.hpp"

namespace toplab {

std::optional<TypedTrip> parseTrip(std::string_view cell, char decimalMark) {
  if (const std::optional<double> number = parseNumber(cell, decimalMark))
    return TypedTrip{*number};
  if (cell.empty() || !isDigit(cell[0])) return std::nullopt;
  const size_t unitStart = cell.find_last_of("0123456789") + 1;
  const MeasureUnit unit = unitOfWord(trimmed(cell.substr(unitStart)));
  const std::optional<double> length = parseNumber(cell.substr(0, unitStart), decimalMark);
  if (length && unit >= MeasureUnit::Metres)
    return TypedTrip{convertUnit(*length, unit, MeasureUnit::Metres), MeasureUnit::Metres};
  const std::optional<TypedDuration> time = parseTypedDuration(cell);
  return time ? std::optional(TypedTrip{time->seconds, MeasureUnit::Seconds}) : std::nullopt;
}

bool saysNoTrip(std::string_view cell) {
  return isBlankCell(cell) || (cell.size() <= 8 && isOneOf(lowerCase(cell), "x inf infinity ∞"));
}

std::string placeKey(std::string_view label) {
  const std::optional<double> number = parseNumber(label);
  return number ? fmt::format("{}", *number) : labelKey(label);
}

}  // namespace toplab
