#include <iostream>

#include "cli/command_line.hpp"

int main(int count, char** words) {
  toplab::Console console{std::cin, std::cout, std::cerr};
  const int code = toplab::runCommandLine({words + 1, words + count}, console);
  if (std::cout.flush()) return code;
  std::cerr << "toplab: could not write the output\n";
  return toplab::kExitInternalError;
}
