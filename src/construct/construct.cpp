#include "construct/construct.hpp"

#include <numeric>

#include "construct/best_ratio.hpp"
#include "construct/planned_routes.hpp"
#include "construct/pool.hpp"
#include "construct/rule_insertion.hpp"

namespace toplab {
namespace {

Routes constructByBestRatio(const Instance& instance, int listSize, Random& random, Trace* trace) {
  std::vector<MeasuredRoute> routes = measureRoutes(instance, plannedRoutes(instance));
  std::function<void(Step)> record;
  if (trace) record = [trace](Step step) { trace->steps.push_back(std::move(step)); };
  insertByBestRatio(instance, routes, listSize, random, record);
  return plainRoutes(routes);
}

}  // namespace

Routes construct(const Instance& instance, const Method& method, Random& random, Trace* trace) {
  if (method.usesPool()) return constructFromPool(instance, method, random, trace);
  Routes routes = method.isRule() ? constructByRuleInsertion(instance, method, random, trace)
                                  : constructByBestRatio(instance, method.listSize, random, trace);
  if (trace) {
    trace->pool = routes;
    trace->kept.resize(routes.size());
    std::iota(trace->kept.begin(), trace->kept.end(), 0);
  }
  return routes;
}

Routes routesAfterInsertions(const Instance& instance, const Trace& trace, int steps) {
  std::vector<bool> comesLater(instance.size());
  for (size_t step = steps; step < trace.steps.size(); ++step) {
    comesLater[trace.steps[step].choice.point] = true;
    for (const int point : trace.steps[step].way) comesLater[point] = true;
  }
  Routes routes = trace.pool;
  for (Route& route : routes) std::erase_if(route, [&](int point) { return comesLater[point]; });
  return routes;
}

}  // namespace toplab
