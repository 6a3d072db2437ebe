#pragma once

#include <cmath>

namespace toplab {

inline constexpr double kEarthRadiusKm = 6371.0088;

/// TSPLIB writes 12 degrees 30 minutes as 12.30.
inline double degreesFromTsplib(double degreesAndMinutes) {
  const double whole = std::trunc(degreesAndMinutes);
  return whole + 5 * (degreesAndMinutes - whole) / 3;
}

inline double tsplibFromDegrees(double degrees) {
  const double whole = std::trunc(degrees);
  return whole + 3 * (degrees - whole) / 5;
}

}  // namespace toplab
