#include "jobs/solve/solve_request.hpp"

#include <fmt/core.h>

#include <utility>

#include "jobs/run_method.hpp"
#include "model/error.hpp"
#include "search/exact.hpp"

namespace toplab {

bool SolveRequest::lowersBound() const {
  return method.heuristic == Heuristic::Exact && instance->reachable().size() > kMaxExactPoints;
}

void takeEffortFromMethod(SolveRequest& request) {
  if (request.method.iterations == 0) return;
  if (request.iterations) throw InputError("Give the iterations once, not in the method as well.");
  request.iterations = std::exchange(request.method.iterations, 0);
}

void requireSolvable(const SolveRequest& request) {
  if (!request.method.isSearch() && !request.method.scatter) {
    throw InputError(fmt::format(
        "{} builds routes, but does not search. The searches are auto, scatter, exact and improve, "
        "and \"h4+scatter\" chooses the heuristic that scatter search starts from.",
        methodId(request.method)));
  }
  if (request.seconds && request.iterations) {
    throw InputError("Give either seconds or iterations, not both.");
  }
  if (request.seconds && !(*request.seconds > 0 && *request.seconds <= kMaxSolveSeconds)) {
    throw InputError(fmt::format("The seconds must be above 0 and at most {}, but are {}.",
                                 kMaxSolveSeconds, *request.seconds));
  }
  if (request.iterations == 0) throw InputError("The iterations must be at least 1.");
  if (request.workers < 0 || request.workers > kMaxWorkers) {
    throw InputError(
        fmt::format("At most {} searches can run at once, not {}.", kMaxWorkers, request.workers));
  }
  requireSeed(request.seed);
  if (request.method.heuristic == Heuristic::LocalSearch && !request.start) {
    throw InputError("The method improve needs a solution to start from.");
  }
}

}  // namespace toplab
