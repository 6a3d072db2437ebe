#pragma once

#include "io/document/json.hpp"
#include "jobs/solve/solve_job.hpp"

namespace toplab {

/// The best solution comes first, and scatter search's reference set is listed apart.
Json solveDocument(const SolveOutcome& outcome);

/// "2 s, 31,000 iterations, 2 workers"
std::string effortText(const SolveOutcome& outcome);

/// "At most 0.8% below the optimum: ...", or "" without a bound or with a proof.
std::string boundText(const SolveOutcome& outcome);

/// When the best misses required points, whether any routes can serve them all. Else "".
std::string missedRequiredText(const SolveOutcome& outcome);

}  // namespace toplab
