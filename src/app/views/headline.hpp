#pragma once

#include "app/edit/route_drawing.hpp"
#include "app/playback/replay.hpp"
#include "jobs/solve/solve_job.hpp"

/// The score and the budget in a few words each, for a screen that has no room for the details.
namespace toplab {

/// "Score 840 (best known 1125)".
std::string scoreHeadline(const Workspace& workspace, const Solution& solution);
/// "Score 410, optimal" or "Score 1110, proven bound 1130". "" when nothing is proven.
std::string proofHeadline(const SolveOutcome& outcome);

/// "Longest route 29.39 of 30", or the vehicles and their budget when there are no routes.
std::string budgetHeadline(const Instance& instance, const Solution* solution);
/// "This route 12.5 of 30", while one is being built.
std::string budgetHeadline(const Replay& replay);
/// "Route 1: 7.3 left".
std::string budgetHeadline(const Instance& instance, const RouteDrawing& drawing);

}  // namespace toplab
