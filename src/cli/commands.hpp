#pragma once

#include "cli/command.hpp"

namespace toplab {

Command constructCommand();
Command compareCommand();

/// In the order in which --help lists them.
inline std::vector<Command> allCommands() {
  return {
      constructCommand(),
      compareCommand(),
  };
}

}  // namespace toplab
