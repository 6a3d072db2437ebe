#include "jobs/solve/solve_method.hpp"

#include <fmt/core.h>

#include <array>

#include "model/error.hpp"

namespace toplab {
namespace {

constexpr std::array kSolvers{
    SolverInfo{Solver::Auto, "auto", "Automatic", "The strongest search, with nothing to tune.",
               true},
    SolverInfo{Solver::Scatter, "scatter", "Scatter search",
               "The paper's next step: combines good solutions with very different ones.", true},
    SolverInfo{Solver::Exact, "exact", "Exact",
               "Weighs every set of points, which proves the optimum of a small instance.", false},
    SolverInfo{Solver::Improve, "improve", "Local search",
               "Makes small changes to a solution until none helps.", false},
};

Method asScatterMethod(Method generator) {
  generator.improve = false;
  generator.scatter = true;
  return generator;
}

}  // namespace

std::span<const SolverInfo> solvers() { return kSolvers; }

const SolverInfo& infoOf(Solver solver) { return kSolvers.at(static_cast<size_t>(solver)); }

std::string solveMethodId(const SolveMethod& method) {
  const std::string withGenerator = methodId(asScatterMethod(method.generator));
  const bool isPlain =
      method.solver != Solver::Scatter || withGenerator == methodId(asScatterMethod({}));
  return isPlain ? infoOf(method.solver).id : withGenerator;
}

std::string solveMethodName(const SolveMethod& method) {
  return method.solver == Solver::Scatter ? methodName(asScatterMethod(method.generator))
                                          : infoOf(method.solver).name;
}

SolveMethod parseSolveMethod(std::string_view id) {
  for (const SolverInfo& info : kSolvers) {
    if (id == info.id) return {info.solver};
  }
  if (!id.ends_with("+scatter")) {
    throw InputError(fmt::format(
        "There is no solver \"{}\". The solvers are auto, scatter, exact and improve, and "
        "\"h4+scatter\" chooses the heuristic that scatter search starts from.",
        id));
  }
  Method generator = parseMethod(id);
  generator.scatter = false;
  return {Solver::Scatter, generator};
}

}  // namespace toplab
