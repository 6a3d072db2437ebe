#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace toplab {

/// Results go to `out`; progress and warnings go to `err`.
struct Console {
  std::istream& in;
  std::ostream& out;
  std::ostream& err;
};

enum ExitCode { kExitSuccess = 0, kExitViolation = 1, kExitBadInput = 2, kExitInternalError = 3 };

/// A flag ("--runs") or a positional argument ("FILE"), and the variable that receives it.
struct Argument {
  std::string name;
  std::variant<bool*, int*, std::uint64_t*, double*, std::string*, std::optional<int>*,
               std::optional<std::uint64_t>*, std::optional<double>*, std::vector<std::string>*>
      target;
  std::string help;
  bool isRequired = false;
};

/// A subcommand. `run` owns the variables that the arguments point to.
struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Argument> arguments;
  std::function<ExitCode(Console&)> run;
};

}  // namespace toplab
