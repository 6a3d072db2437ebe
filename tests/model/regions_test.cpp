#include "model/regions.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <catch2/generators/catch_generators_range.hpp>

#include "support/instances.hpp"

using namespace toplab;

TEST_CASE("a search by regions finds the nearest point, under every metric and as points leave") {
  const Metric metric = GENERATE(from_range(testing::kMetricsByPlace));
  const InstancePtr instance = testing::scatteredInstance(300, metric);
  std::vector<int> left = instance->reachable();
  REQUIRE(splitIntoRegions(*instance, left).size() > 4);
  NearbyPoints nearby(*instance, left);
  size_t looks = 0, looksAtAll = 0;
  for (int from = instance->start(); !left.empty();) {
    const auto rank = [&](int point) { return std::pair(instance->travel(from, point), point); };
    std::pair nearest(HUGE_VAL, -1);
    nearby.visitAround(from, nearest.first, [&](int point) {
      nearest = std::min(nearest, rank(point));
      ++looks;
    });
    REQUIRE(nearest.second == std::ranges::min(left, {}, rank));
    looksAtAll += left.size();
    from = nearest.second;
    nearby.remove(from);
    std::erase(left, from);
  }
  CHECK(looks < looksAtAll / 2);
}
