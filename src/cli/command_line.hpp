#pragma once

#include "cli/command.hpp"

namespace toplab {

/// Runs the words that follow the program's name.
ExitCode runCommandLine(std::vector<std::string> words, Console& console);

}  // namespace toplab
