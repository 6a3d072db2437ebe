#include "construct/construct.hpp"

#include "construct/best_ratio.hpp"
#include "construct/planned_routes.hpp"
#include "construct/pool.hpp"
#include "construct/rule_insertion.hpp"

namespace toplab {

Routes construct(const Instance& instance, const Method& method, Random& random, Trace* trace) {
  if (method.usesPool()) return constructFromPool(instance, method, random, trace);
  if (method.isRule()) return constructByRuleInsertion(instance, method, random, trace);
  std::vector<MeasuredRoute> routes = measureRoutes(instance, plannedRoutes(instance));
  insertByBestRatio(instance, routes, method.listSize, random);
  return plainRoutes(routes);
}

}  // namespace toplab
