#include "jobs/run_method.hpp"

#include <fmt/core.h>

#include "construct/construct.hpp"
#include "model/error.hpp"
#include "model/validator.hpp"
#include "search/improve.hpp"
#include "search/scatter.hpp"

namespace toplab {
namespace {

Routes routesByMethod(const Instance& instance, const Method& method, Random random, Trace* trace) {
  if (!method.scatter) {
    const Routes routes = construct(instance, method, random, trace);
    return method.improve ? LocalSearch(instance).improve(routes) : routes;
  }
  // The first member of the population comes from the same random numbers.
  if (Random copy = random; trace) construct(instance, method, copy, trace);
  const auto spent = [](std::uint64_t iterations) { return 1.0 * iterations / kScatterIterations; };
  return scatterSearch(instance, {.generator = method}, random, {spent}).routes;
}

}  // namespace

void requireSeed(std::uint64_t seed) {
  if (seed > kMaxSeed) {
    throw InputError(fmt::format("The seed must be a whole number from 0 to {}.", kMaxSeed));
  }
}

Solution runMethod(const Instance& instance, const Method& method, std::uint64_t seed, int run,
                   Trace* trace) {
  const Random random(seed, static_cast<std::uint64_t>(method.heuristic), run);
  return certify(instance, routesByMethod(instance, method, random, trace), methodId(method));
}

}  // namespace toplab
