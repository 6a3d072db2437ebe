#pragma once

#include <vector>

#include "construct/method.hpp"

namespace toplab {

/// A parameter to vary over its range.
enum class Sweep { Probability, ListSize, Alpha, Constant };

struct SweepInfo {
  Sweep sweep;
  Heuristic heuristic;  ///< Of no account for a rule's constant.
  const char* id;       ///< As in a method's id: "p".
  const char* name;     ///< "H4's p"
  const char* title;    ///< For an axis.
};

std::span<const SweepInfo> sweeps();
const SweepInfo& infoOf(Sweep sweep);
/// Throws InputError on an unknown id.
Sweep parseSweep(std::string_view id);

/// One method for each value of the parameter. The other parameters are those of the first of
/// `listed` that runs the same heuristic, or the defaults. The constant is that of the first rule
/// that has one, from 0 to four times its value. Without such a rule, there are no methods.
std::vector<Method> sweepMethods(Sweep sweep, const std::vector<Method>& listed);
/// The same, but throws InputError in place of giving none.
std::vector<Method> requireSweepMethods(Sweep sweep, const std::vector<Method>& listed);
/// The one of those methods that gives them all again.
const Method& sweptFrom(Sweep sweep, const std::vector<Method>& swept);
/// Whether it is a rule whose formula uses k.
bool hasConstant(const Method& method);
double sweptValue(Sweep sweep, const Method& method);

}  // namespace toplab
