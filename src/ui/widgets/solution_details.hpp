#pragma once

#include "app/workspace.hpp"
#include "model/solution.hpp"

namespace toplab::ui {

/// The score in large figures, against the best known or else all that is within reach.
void scoreCard(const Workspace& workspace, double score, std::string_view label = "Total score");
/// Each route's score and use of the budget. Hovering one lights it up on the map.
void routeList(const Instance& instance, const Solution& solution);
/// Both, with any violations and a button to improve it, or the reason why nothing can be visited.
void solutionDetails(const Workspace& workspace, const Solution& solution);

}  // namespace toplab::ui
