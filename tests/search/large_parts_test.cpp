#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <numeric>
#include <set>

#include "model/generators.hpp"
#include "search/large/chains.hpp"
#include "search/large/crossing.hpp"
#include "search/large/shift.hpp"

using namespace toplab;

namespace {

Routes anyRoutesOf(const annealing::Network& network, Random& random) {
  std::vector<int> customers(network.customers());
  std::iota(customers.begin(), customers.end(), 0);
  random.shuffle(customers);
  customers.resize(random.below(network.customers() + 1));
  Routes routes(network.routes());
  for (const int customer : customers) routes[random.below(network.routes())].push_back(customer);
  return routes;
}

Instance roomyInstance(int points, bool isRoundTrip, std::uint64_t seed) {
  InstanceData data = randomInstance({.points = points, .vehicles = 3, .tmax = 400, .seed = seed});
  if (isRoundTrip) data.end = data.start;
  return Instance(std::move(data));
}

// The start, 20 customers and the end, a unit apart on a line.
Instance customersInLine(double tmax) {
  InstanceData data{.tmax = tmax, .end = 21};
  for (int i = 0; i <= 21; ++i) data.points.push_back({1.0 * i, 0, 1});
  return Instance(std::move(data));
}

std::optional<Routes> crossed(const annealing::Network& network, const Routes& receiver,
                              const Routes& donor, double price, Random& random) {
  const annealing::Estimates estimates(network);
  annealing::Neighbours neighbours(network, estimates);
  return annealing::Crossing(network, neighbours, random)(receiver, donor, price, 100);
}

}  // namespace

TEST_CASE("swapping every cycle between two solutions turns the one into the other") {
  const bool isRoundTrip = GENERATE(false, true);
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const Instance instance = roomyInstance(6 + round % 30, isRoundTrip, round);
    const annealing::Network network(instance, instance.reachable());
    auto mine = annealing::sidesOf(network, anyRoutesOf(network, random));
    auto theirs = annealing::sidesOf(network, anyRoutesOf(network, random), mine);
    for (const Route& cycle : annealing::cyclesBetween(mine, theirs, random)) {
      REQUIRE(cycle.size() % 2 == 1);
      for (const size_t first : {0, 1}) {
        for (size_t i = first; i + 1 < cycle.size(); i += 2) {
          for (const auto& [a, b] : {std::pair(cycle[i], cycle[i + 1]), {cycle[i + 1], cycle[i]}}) {
            REQUIRE((first == 0 ? annealing::replaceSide(mine[a], b, annealing::kNoSide)
                                : annealing::replaceSide(mine[a], annealing::kNoSide, b)));
          }
        }
      }
    }
    for (auto* solution : {&mine, &theirs}) {
      for (annealing::Sides& sides : *solution) std::ranges::sort(sides);
    }
    REQUIRE(mine == theirs);
  }
}

TEST_CASE("a crossing takes the donor's better parts, and keeps its own") {
  const Instance instance = customersInLine(21.5);
  const annealing::Network network(instance, instance.reachable());
  Route straight(20);
  std::iota(straight.begin(), straight.end(), 0);
  Route receiver = straight, donor = straight;
  std::reverse(receiver.begin() + 2, receiver.begin() + 5);
  std::erase(receiver, 17);
  std::reverse(donor.begin() + 11, donor.begin() + 14);
  std::erase(donor, 8);
  Random random(1);
  CHECK(crossed(network, {receiver}, {donor}, 10, random) == Routes{straight});
  CHECK_FALSE(crossed(network, {straight}, {donor}, 10, random));
}

TEST_CASE("a crossing of any two solutions has a route for each vehicle, and no repeat") {
  const bool isRoundTrip = GENERATE(false, true);
  Random random(2);
  int children = 0;
  for (int round = 0; round < 300; ++round) {
    const Instance instance = roomyInstance(6 + round % 60, isRoundTrip, round);
    const annealing::Network network(instance, instance.reachable());
    const Routes receiver = anyRoutesOf(network, random), donor = anyRoutesOf(network, random);
    const std::optional<Routes> child = crossed(network, receiver, donor, 5, random);
    if (!child) continue;
    ++children;
    REQUIRE(std::ssize(*child) == network.routes());
    std::set<int> seen;
    for (const Route& route : *child) {
      for (const int node : route) REQUIRE((network.isCustomer(node) && seen.insert(node).second));
    }
  }
  CHECK(children > 100);
}

TEST_CASE("chains share no customer, keep to their length, and put required points first") {
  InstanceData data = randomInstance({.points = 300, .tmax = 400});
  data.points[7].required = true;
  data.points[7].score = 0;
  const Instance instance(data);
  const annealing::Network network(instance, instance.reachable());
  const annealing::Estimates estimates(network);
  annealing::Neighbours neighbours(network, estimates);
  Random random(1);
  const auto chains = annealing::formChains(network, neighbours, 20, 0.05, random);
  CHECK(chains.size() < 150);
  CHECK(network.toPoints({chains.front().customers}) == Routes{{7}});
  std::set<int> seen;
  for (const annealing::Chain& chain : chains) {
    double length = 0;
    for (size_t i = 0; i < chain.customers.size(); ++i) {
      CHECK(seen.insert(chain.customers[i]).second);
      if (i > 0) length += network.cost(chain.customers[i - 1], chain.customers[i]);
    }
    CHECK(std::abs(length - chain.length) < 1e-12);
    CHECK(length <= 0.05);
  }
  CHECK(std::ssize(seen) == network.customers());
}

TEST_CASE("pooled findings hold every worker's members and routes, and the founders' price") {
  const auto member = [](int node, double score) { return annealing::Member{{{node}}, {score}}; };
  const annealing::Findings first = annealing::pooledFindings(
      {}, {{{member(1, 5)}, {{1}}, 10, 1}, {{member(2, 4), member(3, 6)}, {{2}}, 30, 3}});
  REQUIRE(first.elite.size() == 3);
  CHECK(first.elite[0].routes == Routes{{3}});
  CHECK(first.elite[2].routes == Routes{{2}});
  CHECK(first.price == 25);
  CHECK(first.founders == 4);

  const annealing::Findings second =
      annealing::pooledFindings(first, {{{member(4, 7)}, {{4}}, 25, 4}});
  CHECK(second.elite.size() == 1);
  CHECK(second.routes == Routes{{1}, {2}, {4}});
  CHECK(second.founders == 4);
}
