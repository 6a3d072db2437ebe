#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <numeric>
#include <set>

#include "model/generators.hpp"
#include "model/validator.hpp"
#include "search/auto/breeding.hpp"
#include "search/auto/damage.hpp"
#include "search/auto/elite.hpp"
#include "search/auto/neighbours.hpp"
#include "search/auto/route_pool.hpp"

using namespace toplab;

namespace {

// Too large for a table of costs, with visit durations, and far from the origin where it can be.
Instance untabulatedInstance(Metric metric) {
  const bool isOnTheEarth = annealing::isOnTheEarth(metric);
  InstanceData data = randomInstance({.points = annealing::kMostTabulatedNodes + 50});
  for (Point& point : data.points) {
    point.x = isOnTheEarth ? point.x / 4 : point.x + 1e9;
    point.y /= 4;
    point.duration = point.score / 10;
  }
  data.metric = metric;
  data.speed = 2;
  data.tmax = isOnTheEarth ? 10'000 : 300;
  return Instance(std::move(data));
}

void damageAtRandom(annealing::Damage& damage, const annealing::Tours& tours, int customers,
                    Random& random) {
  damage.forget();
  for (int count = 0; count < 3; ++count) {
    const int customer = random.below(customers);
    if (tours.isVisited(customer)) {
      damage.removeAround(customer, 1 + random.below(2));
    } else {
      damage.pullTo(customer);
    }
  }
  damage.reconnect();
}

}  // namespace

TEST_CASE("estimates without a table come close to every metric's costs") {
  const Metric metric =
      GENERATE(Metric::Euclidean, Metric::GreatCircle, Metric::RoundedEuclidean,
               Metric::CeilingEuclidean, Metric::PseudoEuclidean, Metric::TsplibGeographic);
  const Instance instance = untabulatedInstance(metric);
  const annealing::Network network(instance, instance.reachable());
  REQUIRE(network.nodes() > annealing::kMostTabulatedNodes);
  const annealing::Estimates estimates(network);
  annealing::Batch batch;
  for (int i = 0; i < annealing::kBatch; ++i) batch.nodes[i] = i;
  estimates.locate(batch);
  double error = 0, total = 0;
  for (int from = annealing::kBatch; from < network.nodes(); from += 5) {
    annealing::Row costs;
    estimates.measure(from, batch, costs);
    for (int to = 0; to < annealing::kBatch; ++to) {
      error += std::abs(costs[to] - network.cost(from, to));
      total += network.cost(from, to);
    }
  }
  // TSPLIB's Earth is 0.1% larger than ours. Leaving out the rounding would cost 0.6% or more.
  CHECK(error / total < 0.002);
}

TEST_CASE("a list of neighbours holds the nearest customers in order") {
  const Instance instance(randomInstance({.points = GENERATE(10, 90, 400, 3000), .tmax = 1000}));
  const annealing::Network network(instance, instance.reachable());
  const annealing::Estimates estimates(network);
  annealing::Neighbours neighbours(network, estimates);
  for (const int customer : {0, network.customers() / 2, network.customers() - 1}) {
    std::vector<int> expected(network.customers());
    std::iota(expected.begin(), expected.end(), 0);
    std::ranges::sort(expected, {}, [&](int other) { return network.cost(customer, other); });
    expected.resize(std::min(network.customers(), annealing::Neighbours::kMostListed));
    CHECK(std::ranges::equal(neighbours.of(customer), expected));
  }
}

TEST_CASE("tours keep true lengths and scores through damage, commits and rollbacks") {
  InstanceData data = randomInstance({.points = 40, .tmax = 300});
  if (GENERATE(false, true)) data.end = data.start;
  const Instance instance(data);
  const annealing::Network network(instance, instance.reachable());
  annealing::Tours tours(network);
  Random random(1);
  annealing::Damage damage(network, tours, random);
  tours.assign(Routes(network.routes()));
  tours.save();
  for (int step = 0; step < 500; ++step) {
    const Routes before = tours.saved();
    const auto mark = tours.mark();
    damageAtRandom(damage, tours, network.customers(), random);
    if (step % 3 == 0) tours.rollBackTo(mark);
    tours.commit();
    tours.save();
    if (step % 3 == 0) REQUIRE(tours.saved() == before);
    const Solution truth = evaluate(instance, network.toPoints(tours.saved()), "");
    REQUIRE(tours.totals().visits == countVisits(truth.routes));
    REQUIRE((tours.totals().overBudget == 0) == truth.valid());
    for (int route = 0; route < network.routes(); ++route) {
      const double length = tours.isEmpty(route) ? 0 : tours.length(route) * instance.tmax();
      REQUIRE(std::abs(length - truth.lengths[route]) < 1e-9);
    }
  }
}

TEST_CASE("the route pool joins routes that were never in one solution") {
  const Instance instance(randomInstance({.points = 12, .vehicles = 2, .tmax = 1000}));
  const annealing::Network network(instance, instance.reachable());
  annealing::Tours tours(network);
  annealing::RoutePool pool(network);
  const Route low{0, 1, 2, 3, 4}, high{5, 6, 7, 8, 9};
  for (const Route& route : {low, high}) {
    tours.assign({route, {}});
    pool.collect(tours);
  }
  Random random(1);
  Routes child = pool.recombine({{0}, {5}}, random);
  std::ranges::sort(child);
  CHECK(child == Routes{low, high});
}

TEST_CASE("a splice takes the second parent's way between shared customers") {
  const Instance instance(randomInstance({.points = 12, .vehicles = 1, .tmax = 1000}));
  const annealing::Network network(instance, instance.reachable());
  const Routes first{{0, 1, 2, 3, 4}}, second{{0, 5, 2, 6, 4}};
  std::set<Routes> children;
  Random random(1);
  for (int count = 0; count < 200; ++count) children.insert(splice(network, first, second, random));
  CHECK(children == std::set<Routes>{{{0, 5, 2, 3, 4}}, {{0, 1, 2, 6, 4}}, second});
}

TEST_CASE("the elite keeps only the better of two close solutions") {
  annealing::Elite elite(6);
  const Routes worse{{0, 1, 2}}, backwards{{2, 1, 0}}, apart{{3, 4, 5}};
  elite.admit({worse, {.score = 2, .length = 2}}, 5, 0.1);
  elite.admit({apart, {.score = 1, .length = 1}}, 5, 0.1);
  elite.admit({backwards, {.score = 2, .length = 1}}, 5, 0.1);
  elite.admit({worse, {.score = 2, .length = 2}}, 5, 0.1);
  Random random(1);
  for (int count = 0; count < 20; ++count) {
    const auto [first, second] = elite.parents(random);
    CHECK(std::set{first, second} == std::set{backwards, apart});
  }
}
