#pragma once

#include <string_view>

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

struct SolutionFile {
  std::vector<Solution> solutions;  ///< At least one, each checked against the instance.
  std::vector<std::string> warnings;
};

/// Reads our JSON or routes CSV, an OPLib .sol, or one route of point numbers a line. Broken rules
/// become violations; a file that cannot be read throws InputError.
SolutionFile readSolutions(std::string_view bytes, std::string_view fileName,
                           const Instance& instance);

/// Whether a file holds routes and no instance. `current` helps to tell rows of point numbers
/// from rows of x, y and score.
bool looksLikeSolution(std::string_view bytes, const Instance& current);

}  // namespace toplab
