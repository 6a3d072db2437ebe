#include "jobs/solve/solve_outcome.hpp"

namespace toplab {

std::optional<double> SolveOutcome::upperBound() const {
  if (isOptimal && best) return best->score;
  return bounds.empty() ? std::nullopt : std::optional(bounds.back().score);
}

void keepLowerBound(SolveOutcome& search, const SolveOutcome& earlier) {
  if (earlier.bounds.empty() || search.isOptimal) return;
  const double bound = earlier.bounds.back().score;
  if (bound >= search.upperBound().value_or(HUGE_VAL) || search.refutes(bound)) return;
  search.bounds = {{0, bound}};
  search.isOptimal = search.best && search.best->valid() && search.best->score >= bound;
}

}  // namespace toplab
