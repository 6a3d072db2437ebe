#pragma once

#include <vector>

#include "construct/method.hpp"

namespace toplab {

/// A parameter to vary over its range.
enum class Sweep { Probability, ListSize, Alpha };

struct SweepInfo {
  Sweep sweep;
  Heuristic heuristic;
  const char* id;     ///< As in a method's id: "p".
  const char* name;   ///< "H4's p"
  const char* title;  ///< For an axis.
};

std::span<const SweepInfo> sweeps();
const SweepInfo& infoOf(Sweep sweep);
/// Throws InputError on an unknown id.
Sweep parseSweep(std::string_view id);

/// One method for each value of the parameter. The other parameters are those of the first of
/// `listed` that runs the same heuristic, or the defaults.
std::vector<Method> sweepMethods(Sweep sweep, const std::vector<Method>& listed);
double sweptValue(Sweep sweep, const Method& method);

}  // namespace toplab
