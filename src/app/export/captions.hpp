#pragma once

#include "jobs/population/population_job.hpp"
#include "jobs/solve/solve_job.hpp"

/// A figure's caption ends in a command that repeats its routes, or says that none does.
namespace toplab {

inline constexpr const char* kCaptionWithoutCommand = "Made with TOP Lab. No command repeats it.";

std::string constructCaption(const PopulationRequest& request);
std::string solveCaption(const SolveOutcome& outcome);
std::string referenceSetCaption(const SolveOutcome& outcome);

}  // namespace toplab
