#pragma once

#include <sstream>

#include "cli/command_line.hpp"

namespace toplab::testing {

struct CliRun {
  int code;
  std::string out;
  std::string err;
};

inline CliRun runCli(std::vector<std::string> words, const std::string& input = "") {
  std::istringstream in(input);
  std::ostringstream out, err;
  Console console{in, out, err};
  const int code = runCommandLine(std::move(words), console);
  return {code, out.str(), err.str()};
}

}  // namespace toplab::testing
