#include "jobs/solve/bound_task.hpp"

#include "bound/upper_bound.hpp"

namespace toplab {

SolveReport BoundTask::run(const Reporter<SolveReport>& reporter) const {
  SolveNews news(reporter);
  const BoundResult result =
      lowerUpperBound(*instance, start,
                      {[&](std::uint64_t done) { return news.spent(done, seconds, iterations); },
                       [&](double bound) { news.noteBound(bound); },
                       [&](const Routes& routes) { news.noteBest(routes); }});
  SolveReport report =
      news.finish({result.routes.value_or(Routes()), result.iterations, result.isOptimal,
                   result.bound ? std::vector<int>() : instance->required()});
  report.bound = result.bound;
  return report;
}

}  // namespace toplab
