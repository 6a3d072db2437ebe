#include "jobs/record_run.hpp"

#include "jobs/run_method.hpp"
#include "model/validator.hpp"
#include "search/improve.hpp"

namespace toplab {
namespace {

std::optional<Combination> tellingCombination(const Instance& instance, const Method& method,
                                              std::uint64_t seed) {
  const auto scoreOf = [&](const Routes& routes) { return evaluate(instance, routes, "").score; };
  std::optional<Combination> chosen;
  bool isFound = false;
  const auto consider = [&](Combination next) {
    if (isFound) return;
    isFound = next.isAdmitted && scoreOf(next.child) > std::max(scoreOf(next.x), scoreOf(next.y));
    if (isFound || !chosen || (next.isAdmitted && !chosen->isAdmitted)) chosen = std::move(next);
  };
  const auto spent = [&](std::uint64_t done) {
    return isFound ? 1 : 1.0 * done / iterationsOfRun(method);
  };
  scatterSearch(instance, {.generator = method, .onCombination = consider},
                randomOfRun(method, seed, 0), {spent});
  return chosen;
}

}  // namespace

Recording RecordTask::run() const {
  Method alone = method;
  alone.improve = alone.scatter = false;
  Recording recording;
  recording.trace.wantsDetail = [](int) { return false; };
  recording.solution = runMethod(*instance, alone, seed, 0, &recording.trace);
  if (method.scatter) {
    recording.combination = tellingCombination(*instance, method, seed);
  } else if (method.improve) {
    LocalSearch(*instance).improve(recording.solution.routes, &recording.moves);
  }
  return recording;
}

}  // namespace toplab
