#pragma once

#include "cli/command.hpp"
#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// The solutions in a file, a folder or a zip. Throws InputError if one cannot be read.
std::vector<Solution> readSolutions(const std::string& path, const Instance& instance,
                                    Console& console);

/// Valid ones rank first. Without routes when there are none.
Solution bestSolutionOf(const std::vector<Solution>& solutions);

}  // namespace toplab
