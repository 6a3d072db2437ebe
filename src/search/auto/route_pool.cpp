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
    open_[customer] = network_.worth(customer);
  }
}

size_t RoutePool::roomFor(double visits) {
  return static_cast<size_t>(
      std::min<double>(kPoolRoutes, std::ceil(kPoolVisits / std::max(1.0, visits))));
}

void RoutePool::add(const Route& route, bool mayGrow, bool isInherited) {
  std::uint64_t key = 0;
  for (const int customer : route) key += scramble(customer);
  if (std::ranges::find(keys_, key) != keys_.end()) return;
  if (mayGrow) {
    routes_.emplace_back();
    keys_.emplace_back();
    isInherited_.emplace_back();
  }
  const size_t slot = collected_++ % routes_.size();
  routes_[slot] = route;
  keys_[slot] = key;
  isInherited_[slot] = static_cast<char>(isInherited);
}

void RoutePool::collect(const Tours& tours) {
  const size_t room = roomFor(1.0 * tours.totals().visits / network_.routes());
  for (int route = 0; route < network_.routes(); ++route) {
    if (tours.isEmpty(route) || !tours.fits(route)) continue;
    latest_.clear();
    int node = tours.next(network_.head(route));
    for (; network_.isCustomer(node); node = tours.next(node)) latest_.push_back(node);
    add(latest_, routes_.size() < room, false);
  }
}

void RoutePool::inherit(const Route& route) { add(route, true, true); }

Routes RoutePool::ownRoutes() const {
  Routes own;
  for (size_t slot = 0; slot < routes_.size(); ++slot) {
    if (isInherited_[slot] == 0 && !routes_[slot].empty()) own.push_back(routes_[slot]);
  }
  return own;
}

void RoutePool::cover(const Route& route, int change) {
  for (const int customer : route) {
    covers_[customer] += change;
    open_[customer] = covers_[customer] == 0 ? network_.worth(customer) : 0;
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
