#include "construct/best_ratio.hpp"

#include <catch2/catch_test_macros.hpp>
#include <set>

#include "jobs/run_method.hpp"
#include "model/validator.hpp"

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
