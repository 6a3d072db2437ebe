#pragma once

#include "construct/method.hpp"

namespace toplab {

enum class Solver { Auto, Scatter, Exact, Improve };

struct SolverInfo {
  Solver solver;
  const char* id;
  const char* name;
  const char* summary;
  bool isAnytime;  ///< It runs for as long as it is allowed to, on any number of workers.
};

std::span<const SolverInfo> solvers();
const SolverInfo& infoOf(Solver solver);

struct SolveMethod {
  Solver solver = Solver::Auto;
  Method generator;  ///< Builds scatter search's populations.

  bool operator==(const SolveMethod&) const = default;
};

/// A solver's id, or "h4:p=30+scatter" for a generator other than the paper's choice, h2.
std::string solveMethodId(const SolveMethod& method);
std::string solveMethodName(const SolveMethod& method);
/// The reverse of solveMethodId. Throws InputError on anything else.
SolveMethod parseSolveMethod(std::string_view id);

}  // namespace toplab
