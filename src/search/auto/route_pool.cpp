#include "search/auto/route_pool.hpp"

namespace toplab::annealing {
namespace {

// Fewer long routes are kept, which bounds both memory and the time to recombine.
constexpr size_t kPoolRoutes = 2000;
constexpr int kPoolVisits = 100'000;
constexpr int kRecombinationTries = 5;

}  // namespace

RoutePool::RoutePool(const Network& network)
    : network_(network), covers_(network.customers()), open_(network.customers()) {
  for (int customer = 0; customer < network.customers(); ++customer) {
    open_[customer] = worthOf(customer);
  }
}

void RoutePool::collect(const Tours& tours) {
  for (int route = 0; route < network_.routes(); ++route) {
    if (tours.isEmpty(route) || !tours.fits(route)) continue;
    const int first = tours.next(network_.head(route));
    std::uint64_t key = 0;
    for (int node = first; network_.isCustomer(node); node = tours.next(node))
      key += scramble(node);
    if (std::ranges::find(keys_, key) != keys_.end()) continue;
    if (routes_.size() < kPoolRoutes &&
        routes_.size() * tours.totals().visits / network_.routes() < kPoolVisits) {
      routes_.emplace_back();
      keys_.emplace_back();
    }
    const size_t slot = collected_++ % routes_.size();
    keys_[slot] = key;
    routes_[slot].clear();
    for (int node = first; network_.isCustomer(node); node = tours.next(node)) {
      routes_[slot].push_back(node);
    }
  }
}

void RoutePool::cover(const Route& route, int change) {
  for (const int customer : route) {
    covers_[customer] += change;
    open_[customer] = covers_[customer] == 0 ? worthOf(customer) : 0;
  }
}

double RoutePool::gainOf(const Route& route) const {
  double gain = 0;
  for (const int customer : route) gain += open_[customer];
  return gain;
}

// Puts the route where the team loses least, and returns that slot.
int RoutePool::forceIn(const Route& route, Team& team) {
  int best = 0;
  double bestChange = -HUGE_VAL;
  for (int slot = 0; slot < static_cast<int>(team.size()); ++slot) {
    cover(*team[slot], -1);
    const double change = gainOf(route) - gainOf(*team[slot]);
    cover(*team[slot], 1);
    if (change > bestChange) std::tie(best, bestChange) = std::pair(slot, change);
  }
  cover(*team[best], -1);
  cover(*(team[best] = &route), 1);
  return best;
}

void RoutePool::improveSlot(int slot, Team& team) {
  cover(*team[slot], -1);
  double most = gainOf(*team[slot]);
  for (const Route& route : routes_) {
    const double gain = gainOf(route);
    if (gain > most) std::tie(team[slot], most) = std::pair(&route, gain);
  }
  cover(*team[slot], 1);
}

// Takes the team's routes off the cover, and returns the score that they held.
double RoutePool::disband(const Team& team) {
  double score = 0;
  for (const Route* route : team) {
    cover(*route, -1);
    score += gainOf(*route);
  }
  return score;
}

Routes RoutePool::recombine(const Routes& solution, Random& random) {
  const int size = static_cast<int>(solution.size());
  Team best;
  double bestScore = -HUGE_VAL;
  for (int tries = 0; tries < kRecombinationTries; ++tries) {
    Team team;
    for (const Route& route : solution) cover(*team.emplace_back(&route), 1);
    const Route& route = routes_[random.below(static_cast<int>(routes_.size()))];
    const bool isNew = gainOf(route) > 0;
    const int forced = forceIn(route, team);
    for (int turn = 0; turn < std::min(2 * size - 3, 8); ++turn) {
      improveSlot((forced + 1 + turn % (size - 1)) % size, team);
    }
    std::swap(team[0], team[forced]);
    // A route that adds no customer would most likely lead back to the same solution.
    const double score = disband(team) * (isNew ? 1 : 0.5);
    if (score > bestScore) std::tie(best, bestScore) = std::pair(team, score);
  }
  Routes child;
  for (const Route* route : best) child.push_back(*route);
  return child;
}

}  // namespace toplab::annealing
