#pragma once

#include <optional>
#include <string_view>

/// Coordinates as people and maps write them.
namespace toplab {

struct TypedAngle {
  enum class Axis { Unknown, Latitude, Longitude };

  double degrees = 0;
  Axis axis = Axis::Unknown;  ///< As a letter N, S, E or W tells.
  bool isPlain = false;       ///< A number without any sign of being degrees.
  bool isEvident = false;     ///< Has a degree sign or decimals, unlike the code "N12".
};

/// -33.9, 33.9° S, 46°03'04.3"N, N 46° 03.072', 46 03 04.3 N, 46d03m04s.
std::optional<TypedAngle> parseTypedAngle(std::string_view text, char decimalMark = '.');

struct TypedPlace {
  TypedAngle first, second;
  bool isWkt = false;

  bool isEvident() const { return isWkt || (first.isEvident && second.isEvident); }
};

/// Two coordinates in one cell: "46.05, 14.51", "(3 4)", "46°3'N 14°30'E", "POINT (14.51 46.05)".
std::optional<TypedPlace> parseTypedPlace(std::string_view text);

}  // namespace toplab
