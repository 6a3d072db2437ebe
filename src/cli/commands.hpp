#pragma once

#include "cli/command.hpp"

namespace toplab {

Command infoCommand();
Command constructCommand();
Command compareCommand();
Command solveCommand();
Command checkCommand();
Command convertCommand();
Command linkCommand();

/// In the order in which --help lists them.
inline std::vector<Command> allCommands() {
  return {
      infoCommand(),  constructCommand(), compareCommand(), solveCommand(),
      checkCommand(), convertCommand(),   linkCommand(),
  };
}

}  // namespace toplab
