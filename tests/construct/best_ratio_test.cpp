#include "construct/best_ratio.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <catch2/generators/catch_generators_range.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <set>

#include "construct/insertion_ranking.hpp"
#include "jobs/run_method.hpp"
#include "model/validator.hpp"
#include "support/instances.hpp"

using namespace toplab;

namespace {

// h6 with a list of one, as its definition reads: every point at every place, at every step.
Routes plainBestRatio(const Instance& instance) {
  Routes routes(instance.vehicles());
  for (std::vector<int> waiting = instance.reachable();;) {
    Routes best;
    double bestRatio = 0;
    int bestPoint = -1;
    for (const int point : waiting) {
      for (size_t number = 0; number < routes.size(); ++number) {
        for (size_t place = 0; place <= routes[number].size(); ++place) {
          Route longer = routes[number];
          longer.insert(longer.begin() + place, point);
          const double length = routeLength(instance, longer);
          const double ratio =
              instance.score(point) / (length - routeLength(instance, routes[number]));
          if (!instance.fits(length) || ratio <= bestRatio) continue;
          std::tie(best, bestRatio, bestPoint) = std::tie(routes, ratio, point);
          best[number] = longer;
        }
      }
    }
    if (bestPoint < 0) return routes;
    routes = best;
    std::erase(waiting, bestPoint);
  }
}

}  // namespace

TEST_CASE("h6 makes the choices of its plain definition") {
  for (int seed = 0; seed < 12; ++seed) {
    Random random(seed);
    InstanceData data{.vehicles = 1 + seed % 3, .tmax = 2, .end = 1};
    for (int index = 0; index < 36; ++index) {
      data.points.push_back({random.unit(), random.unit(), random.between(1, 9)});
    }
    const Instance instance(data);
    CHECK(runMethod(instance, parseMethod("h6:p=1"), 1, 0).routes == plainBestRatio(instance));
  }
}

TEST_CASE("the ranking by regions lists the same ratios as a look at every point and place") {
  constexpr size_t kListed = 4;
  const Metric metric = GENERATE(from_range(testing::kMetricsByPlace));
  const InstancePtr instance = testing::scatteredInstance(200, metric);
  std::vector<MeasuredRoute> routes = measureRoutes(*instance, {{2, 3}});
  std::optional<InsertionRanking> ranking(std::in_place, *instance, routes);
  for (int step = 0;; ++step) {
    const std::vector<bool> isVisited = visitedPoints(*instance, routes);
    std::vector<double> ratios;
    for (const int point : instance->reachable()) {
      double least = HUGE_VAL;
      for (const MeasuredRoute& route : routes) {
        const double detour = route.cheapestPlace(point).detour;
        if (instance->fits(route.length() + detour)) least = std::min(least, detour);
      }
      if (isVisited[point] || least == HUGE_VAL) continue;
      ratios.push_back(instance->score(point) / std::max(least, 1e-12));
    }
    std::ranges::sort(ratios, std::greater());
    const std::vector<Insertion> list = ranking->bestFew(kListed);
    REQUIRE(list.size() == std::min(kListed, ratios.size()));
    for (size_t rank = 0; rank < list.size(); ++rank) {
      REQUIRE_THAT(list[rank].ratio(), Catch::Matchers::WithinRel(ratios[rank], 1e-6));
    }
    if (list.empty()) break;
    const Insertion& chosen = list[step % list.size()];
    ranking->insert(chosen);
    // A negative detour makes room at places that were ruled out.
    if (chosen.detour < 0) ranking.emplace(*instance, routes);
  }
  CHECK(countVisits(plainRoutes(routes)) > 40);
}

TEST_CASE("h6 draws among the best p points") {
  // Only one point fits, and each is a trip of 2, so the best two are those scoring 4 and 3.
  const Instance instance(
      {.points = {{0, 0, 0}, {1, 0, 1}, {0, 1, 4}, {-1, 0, 2}, {0, -1, 3}}, .tmax = 2});
  std::set<double> scores;
  for (int run = 0; run < 40; ++run) {
    scores.insert(runMethod(instance, parseMethod("h6:p=2"), 1, run).score);
  }
  CHECK(scores == std::set<double>{3, 4});
}
