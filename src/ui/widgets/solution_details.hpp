#pragma once

#include "app/optimise/optimise_state.hpp"
#include "app/workspace/workspace.hpp"
#include "model/solution.hpp"

namespace toplab::ui {

/// The score in large figures, against the best known or else all that is within reach.
void scoreCard(const Workspace& workspace, double score, std::string_view label = "Total score");
/// The same for a solution, which says so if it misses required points.
void scoreCard(const Workspace& workspace, const Solution& solution,
               std::string_view label = "Total score");

/// The first rules that it breaks, and how many more.
void violationList(const Solution& solution);

/// Whether routeList shows the stops without a click, as it does for one vehicle's timetable.
bool listsStopsAtOnce(const Instance& instance);

/// Each route's score and use of the budget. Hovering one lights it up on the map.
void routeList(const Instance& instance, const Solution& solution);
/// Both, with any violations and the caller's actions between them, or the reason why nothing can
/// be visited.
void solutionDetails(const Workspace& workspace, const Solution& solution,
                     const std::function<void()>& drawActions);
/// Hands routes that no heuristic built to local search, in the Optimise view.
void improveButton(OptimiseState& optimise, const Solution& solution);

}  // namespace toplab::ui
