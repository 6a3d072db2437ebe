#pragma once

#include "cli/command.hpp"
#include "io/answers/answers.hpp"

namespace toplab {

/// The flag --count-from, of every command that reads solution files.
Argument countFromArgument(std::optional<int>& countFrom);

/// The answers in files, folders and zips. Prints what their reader should hear of each.
std::vector<CheckedAnswer> readAnswers(std::span<const std::string> paths, const Instance& instance,
                                       std::optional<int> countFrom, Console& console);

/// The solutions in a file, a folder or a zip. Throws InputError if one cannot be read.
std::vector<Solution> readSolutions(const std::string& path, const Instance& instance,
                                    Console& console, std::optional<int> countFrom = {});

/// Valid ones rank first. Without routes when there are none.
Solution bestSolutionOf(const std::vector<Solution>& solutions);

}  // namespace toplab
