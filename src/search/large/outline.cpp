#include "search/large/outline.hpp"

#include "search/auto/evolution.hpp"
#include "search/large/chains.hpp"

namespace toplab::annealing {
namespace {

constexpr size_t kMostChains = 600;
static_assert(kMostChains < Network::kLeastLarge);
// A chain is short enough for all routes together, and for each, to hold this many.
constexpr double kChainsInSolution = 200;
constexpr double kChainsInRoute = 28;
// The price of length in a chain, as a share of the yield.
constexpr double kChainPriceShare = 0.5;
// Both differ by up to this share from one outline to the next, so that their errors do too.
constexpr double kOutlineVariety = 0.3;
// A route cannot always use the nearest ends of two chains, so the others have this weight.
constexpr double kOtherEndsWeight = 0.1;

double costBetween(const Route& first, const Route& second, const Network& network) {
  double least = HUGE_VAL, mean = 0;
  for (const int from : {first.front(), first.back()}) {
    for (const int to : {second.front(), second.back()}) {
      const double cost = network.cost(from, to);
      least = std::min(least, cost);
      mean += cost / 4;
    }
  }
  return least + kOtherEndsWeight * (mean - least);
}

// The first chain is the start and the last is the end.
Instance instanceOfChains(const std::vector<Chain>& chains, const Network& network) {
  const size_t size = chains.size();
  InstanceData data{.vehicles = network.routes(),
                    .tmax = 1,
                    .end = static_cast<int>(size) - 1,
                    .metric = Metric::Matrix,
                    .matrix = std::vector<double>(size * size)};
  for (size_t to = 0; to < size; ++to) {
    const Chain& chain = chains[to];
    data.points.push_back(
        {.score = chain.score, .duration = chain.length, .required = chain.hasRequired});
    for (size_t from = 0; from < to; ++from) {
      data.matrix[from * size + to] = data.matrix[to * size + from] =
          costBetween(chains[from].customers, chain.customers, network);
    }
  }
  return Instance(std::move(data));
}

// Turns each chain the way that makes the whole route shortest.
Route alongChains(const Route& route, const std::vector<Chain>& chains, const Network& network) {
  struct Way {
    Route nodes;
    double length = 0;
  };
  const auto extended = [&](const std::array<Way, 2>& ways, const Route& nodes) {
    const auto lengthBy = [&](const Way& way) {
      return way.length + network.cost(way.nodes.back(), nodes.front());
    };
    Way way = std::ranges::min(ways[0], ways[1], {}, lengthBy);
    way.length = lengthBy(way);
    way.nodes.insert(way.nodes.end(), nodes.begin(), nodes.end());
    return way;
  };
  std::array<Way, 2> ways;
  ways.fill({{network.head(0)}});
  for (const int point : route) {
    const Route& customers = chains[point].customers;
    ways = {extended(ways, customers), extended(ways, {customers.rbegin(), customers.rend()})};
  }
  const Route nodes = extended(ways, {network.tail(0)}).nodes;
  return {nodes.begin() + 1, nodes.end() - 1};
}

std::vector<Chain> chainsWithDepots(SearchState& state, double yield) {
  const Network& network = state.network();
  const auto varied = [&](double value) {
    return value * state.random().between(1 - kOutlineVariety, 1 + kOutlineVariety);
  };
  const double longest = varied(std::min(network.routes() / kChainsInSolution, 1 / kChainsInRoute));
  const double price = varied(kChainPriceShare * yield);
  std::vector<Chain> chains =
      formChains(network, state.annealer().neighbours(), price, longest, state.random());
  if (chains.size() > kMostChains) chains.resize(kMostChains);
  chains.insert(chains.begin(), {{network.head(0)}});
  chains.push_back({{network.tail(0)}});
  return chains;
}

}  // namespace

Routes outlineRoutes(SearchState& state, double yield, double iterations, double spentAtMost) {
  const std::vector<Chain> chains = chainsWithDepots(state, yield);
  const Instance instance = instanceOfChains(chains, state.network());
  Routes routes;
  if (instance.hasAnyInReach()) {
    std::uint64_t counted = 0;
    const double spentBefore = state.spent();
    const SearchControl control{[&](std::uint64_t done) {
      const double spent = state.spend(done - std::exchange(counted, done));
      if (spent >= spentAtMost) return 1.0;
      return std::max(done / iterations, (spent - spentBefore) / (spentAtMost - spentBefore));
    }};
    const Network network(instance, instance.reachable());
    SearchState search(network, evaluate(instance, {}, ""), Random(state.random().bits()), control);
    search.buildFirstSolution();
    Evolution(search).run();
    routes = search.best().routes;
  }
  routes.resize(state.network().routes());
  for (Route& route : routes) route = alongChains(route, chains, state.network());
  return routes;
}

}  // namespace toplab::annealing
