#include "app/workspace/kept_routes.hpp"

#include <fmt/core.h>

#include "app/workspace/stored_search.hpp"

namespace toplab {
namespace {

std::string keyOfRoutes(std::string_view kind, const Instance& instance) {
  return fmt::format("{}.{:016x}", kind, problemKey(instance));
}

void describePlan(Fields& fields, Plan& plan, const InstancePtr& instance) {
  InstanceCodec codec;
  SolveOutcome search = plan.isSearched() ? *plan.search : SolveOutcome();
  search.request.instance = instance;
  fields.optional(1, search.best, [&](Fields& f, Solution& best) {
    describeSolverResult(f, best, *instance, codec);
  });
  if (!search.best) return;
  fields.record(2, [&](Fields& f) { describeSearch(f, search, codec); });
  fields.flag(3, plan.isSettled);
  plan.search = std::make_shared<const SolveOutcome>(std::move(search));
}

}  // namespace

Plan keptPlan(const ResultStore& store, const InstancePtr& instance) {
  Plan plan;
  const bool isThere = store.read(keyOfRoutes("best", *instance),
                                  [&](Fields& f) { describePlan(f, plan, instance); });
  return isThere ? plan : Plan();
}

void keepPlan(ResultStore& store, const InstancePtr& instance, const Plan& plan,
              ResultStore::Worth worth) {
  Plan written = plan;
  store.write(keyOfRoutes("best", *instance), worth,
              [&](Fields& f) { describePlan(f, written, instance); });
}

Routes keptDrawing(const ResultStore& store, const Instance& instance) {
  Solution drawn;
  const bool isThere = store.read(keyOfRoutes("drawn", instance),
                                  [&](Fields& f) { InstanceCodec().solution(f, drawn, instance); });
  return isThere && countVisits(drawn.routes) > 0 ? drawn.routes : Routes();
}

void keepDrawing(ResultStore& store, const Instance& instance, const Routes& routes) {
  Solution drawn{.routes = routes};
  store.write(keyOfRoutes("drawn", instance), ResultStore::Worth::Major,
              [&](Fields& f) { InstanceCodec().solution(f, drawn, instance); });
}

}  // namespace toplab
