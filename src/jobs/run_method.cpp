#include "jobs/run_method.hpp"

#include <fmt/core.h>

#include "construct/construct.hpp"
#include "model/error.hpp"
#include "model/validator.hpp"
#include "search/exact.hpp"
#include "search/improve.hpp"
#include "search/optimise.hpp"
#include "search/scatter.hpp"

namespace toplab {
namespace {

Routes routesByMethod(const Instance& instance, const Method& method, Random random, Trace* trace) {
  const auto spent = [&](std::uint64_t done) { return 1.0 * done / iterationsOfRun(method); };
  if (method.heuristic == Heuristic::Automatic)
    return optimise(instance, {}, random, {spent}).routes;
  if (method.heuristic == Heuristic::Exact) return solveExactly(instance).routes;
  if (!method.scatter) {
    const Routes routes = construct(instance, method, random, trace);
    return method.improve ? LocalSearch(instance).improve(routes) : routes;
  }
  // The first member of the population comes from the same random numbers.
  if (Random copy = random; trace) construct(instance, method, copy, trace);
  return scatterSearch(instance, {.generator = method}, random, {spent}).routes;
}

}  // namespace

void requireSeed(std::uint64_t seed) {
  if (seed > kMaxSeed) {
    throw InputError(fmt::format("The seed must be a whole number from 0 to {}.", kMaxSeed));
  }
}

void requireRunnable(const Instance& instance, const Method& method) {
  if (method.heuristic == Heuristic::LocalSearch) {
    throw InputError("improve needs routes to start from. Let it follow a heuristic: h2+improve.");
  }
  if (method.heuristic == Heuristic::Exact) requireSmallEnoughForExact(instance);
}

Random randomOfRun(const Method& method, std::uint64_t seed, int run) {
  return Random(seed, static_cast<std::uint64_t>(method.heuristic), run);
}

Solution runMethod(const Instance& instance, const Method& method, std::uint64_t seed, int run,
                   Trace* trace) {
  requireRunnable(instance, method);
  const Random random = randomOfRun(method, seed, run);
  return certify(instance, routesByMethod(instance, method, random, trace), methodId(method));
}

}  // namespace toplab
