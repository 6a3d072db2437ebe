#pragma once

#include "app/workspace/workspace.hpp"
#include "model/solution.hpp"

namespace toplab {

/// What local search did: "Improved from 925 to 1180."
std::string gainOfImproving(const Solution& before, const Solution& after);
/// The same beside the earlier score: "Improved to 1180".
std::string briefGainOfImproving(double before, double after);

/// "Not valid: 2 required points missed".
std::string missedText(const Solution& solution);
/// "Not valid: a required point is missed in 3 of 51 runs", or "" when all are valid.
std::string missedText(const std::vector<Solution>& runs);

/// The score and every route, in sentences.
std::string solutionSummary(const Workspace& workspace, const Solution& solution);

}  // namespace toplab
