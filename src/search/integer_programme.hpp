#pragma once

#include "model/instance.hpp"

namespace toplab {

/// The text takes about 300 bytes for each ordered pair of points.
inline constexpr int kMaxProgrammePoints = 500;

/// The instance as a mixed integer programme in the CPLEX LP format, of a size that is quadratic in
/// the points and does not grow with the vehicles. Throws InputError beyond the limit.
std::string integerProgramme(const Instance& instance);

}  // namespace toplab
