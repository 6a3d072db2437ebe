#pragma once

#include <optional>

#include "construct/formula/evaluator.hpp"
#include "construct/formula/nearby_scores.hpp"
#include "construct/method.hpp"
#include "construct/trace.hpp"

namespace toplab {

/// Greater values, infinite ones too, count as this, so that a threshold among them is a number.
inline constexpr double kGreatestValue = 1e300;
/// Stands for NaN, and ranks below every number.
inline constexpr double kNoValue = -HUGE_VAL;

/// Values the candidates of one run by a rule's formula.
class RuleValues {
 public:
  /// The instance must outlive this.
  RuleValues(const Instance& instance, const Method& rule);

  /// Gives a variable that depends on the route. `of` is asked only if the formula uses it.
  void supply(Variable variable, std::span<const Candidate> candidates, const auto& of) {
    if (!evaluator_.formula().uses(variable)) return;
    std::ranges::transform(candidates, evaluator_.column(variable, candidates.size()).begin(), of);
  }
  /// Adds the variables that are the points' own, and sets the values.
  void value(std::span<Candidate> candidates, const std::vector<int>& unvisited);
  /// The formula with the numbers of a candidate that has just been valued.
  std::string workingOf(size_t index) const { return evaluator_.withNumbers(index); }

 private:
  const Instance* instance_;
  double k_;
  Evaluator evaluator_;
  std::optional<NearbyScores> nearby_;
};

/// A point on the straight line adds nothing, but rounding may make that a little less than
/// nothing, and score / detour would then rank it last.
inline double detourWithoutNoise(double detour, double length) {
  return std::abs(detour) <= 1e-14 * length ? 0 : detour;
}

}  // namespace toplab
