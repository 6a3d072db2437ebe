#pragma once

#include "chart/chart.hpp"
#include "io/best_known.hpp"
#include "jobs/solve/solve_job.hpp"

namespace toplab {

/// The best score over time, against the best known and the upper bound if there are any. The time
/// axis reaches to `plannedSeconds` at least, so that it holds still while the search runs.
Chart scoreCurve(const SolveOutcome& outcome, const std::optional<BestKnown>& best,
                 double plannedSeconds = 0);

}  // namespace toplab
