#pragma once

#include "app/workspace.hpp"
#include "model/solution.hpp"

namespace toplab {

/// "26.6% below the best known, 1260", or "" for an instance that is no benchmark.
std::string gapText(const std::optional<BestKnown>& best, double score);

/// The score and every route, in sentences.
std::string solutionSummary(const Workspace& workspace, const Solution& solution);

}  // namespace toplab
