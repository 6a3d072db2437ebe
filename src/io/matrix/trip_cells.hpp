#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/reading.hpp"

/// What the cells of a matrix hold.
namespace toplab {

struct TypedTrip {
  double amount = 0;
  MeasureUnit unit = MeasureUnit::Unknown;  ///< Seconds or Metres, if the cell gives any.
};

/// "12", "0:12", "5 min", "3.2 km".
std::optional<TypedTrip> parseTrip(std::string_view cell, char decimalMark = '.');
/// Whether a cell is blank, or says "x", "inf" or the like.
bool saysNoTrip(std::string_view cell);
/// What two labels of one place have in common, whatever their case and spacing.
std::string placeKey(std::string_view label);

}  // namespace toplab
