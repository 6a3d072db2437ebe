#include "search/auto/search_state.hpp"

namespace toplab::annealing {
namespace {

// Offers go on while each leaves no more than this share of the customers that the last one left.
constexpr double kMostLeftByOffer = 0.95;
constexpr size_t kCustomersForRoundOfOffer = 400;

double scoreOfAll(const Network& network) {
  double score = network.instance().baseScore();
  for (int node = 0; node < network.customers(); ++node) {
    score += network.instance().score(network.pointOf(node));
  }
  return score;
}

// Routes through all customers that count are no shorter, unless legs break the triangle
// inequality.
double leastLengthOf(const Network& network) {
  double farthest = 0;
  for (int node = 0; node < network.customers(); ++node) {
    if (network.worth(node) == 0) continue;
    farthest = std::max(farthest,
                        network.cost(network.head(0), node) + network.cost(node, network.tail(0)));
  }
  return farthest;
}

int countRequiredOutOfReach(const Instance& instance) {
  return static_cast<int>(std::ranges::count_if(
      instance.required(), [&](int point) { return !instance.isReachable(point); }));
}

}  // namespace

SearchState::SearchState(const Network& network, Solution start, Random random,
                         const SearchControl& control)
    : network_(network),
      control_(control),
      random_(random),
      annealer_(network, random_),
      incumbent_(network, std::move(start), control),
      fullScore_(scoreOfAll(network)),
      requiredOutOfReach_(countRequiredOutOfReach(network.instance())),
      hasStart_(countVisits(best().routes) > 0) {}

void SearchState::takeOver(const SearchState& other) {
  incumbent_.takeOver(other.incumbent_);
  spend(other.iterations_);
  hasStart_ = true;
}

double SearchState::spend(std::uint64_t iterations) {
  iterations_ += iterations;
  return spent_ = control_.spent(iterations_);
}

void SearchState::endRound() {
  spend(Annealer::kStepsInRound);
  // Validating takes time in proportion to the instance, so it is done as rarely.
  if (iterations_ < nextLook_) return;
  nextLook_ = iterations_ + 256 + network_.instance().size() / 2;
  considerAnnealer();
}

void SearchState::offerTheUnvisited() {
  for (size_t before = 2 * network_.customers(); !isOver();) {
    const Routes routes = annealer_.best().routes;
    annealer_.startFrom(routes);
    std::vector<int> unvisited;
    for (int customer = 0; customer < network_.customers(); ++customer) {
      if (!annealer_.tours().isVisited(customer) && network_.worth(customer) > 0)
        unvisited.push_back(customer);
    }
    const size_t left = unvisited.size();
    if (left == 0 || left > kMostLeftByOffer * std::exchange(before, left)) return;
    annealer_.startFrom(routes, std::move(unvisited));
    annealer_.confineToFocus(true);
    for (size_t rounds = 1 + left / kCustomersForRoundOfOffer; rounds > 0 && !isOver(); --rounds) {
      annealer_.strictRound(0);
      endRound();
    }
  }
}

void SearchState::buildFirstSolution() {
  annealer_.startFrom(bestNodes());
  for (int rounds = 2 + network_.customers() / 100; rounds > 0 && !isOver(); --rounds) {
    annealer_.strictRound(0);
    endRound();
  }
  if (network_.isLarge() && annealer_.hasBest()) offerTheUnvisited();
  considerAnnealer();
  size_ = std::sqrt(network_.customers() * std::max(1.0, 1.0 * annealer_.tours().totals().visits));
}

// Steps of a few customers would take long to empty a route of thousands.
void SearchState::joinRoutes() {
  Member best = annealer_.best();
  for (int route = network_.routes() - 1; route > 0; --route) {
    Routes joined = best.routes;
    const Route moved = std::exchange(joined[route], {});
    joined[route - 1].insert(joined[route - 1].end(), moved.begin(), moved.end());
    annealer_.startFrom(joined);
    if (annealer_.bestQuality().beats(best.quality)) best = annealer_.best();
  }
  annealer_.startFrom(best.routes);
}

void SearchState::shorten() {
  annealer_.excuse(0);
  annealer_.startFrom(bestNodes());
  if (network_.isLarge() && annealer_.hasBest()) joinRoutes();
  const int rounds = 20 + 2 * network_.customers();
  const double least = network_.isLarge() ? leastLengthOf(network_) : -1;
  for (int round = 0; round < rounds && spent_ < 1; ++round) {
    if (std::abs(annealer_.bestQuality().length - least) < Quality::kMargin) break;
    annealer_.strictRound(0.3 * (rounds - round) / rounds);
    endRound();
  }
  considerAnnealer();
}

}  // namespace toplab::annealing
