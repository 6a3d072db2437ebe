#include "search/large/crossing.hpp"

namespace toplab::annealing {
namespace {

// In mean scores.
constexpr double kLeastGainOfSwap = 1e-6;
constexpr double kLeastGainOfCrossing = 0.3;

// Length is dearer the further a route is over the budget, and worth less the further it is under.
// A lone route has more places to make up for it.
constexpr double kPriceSlope = 10;
constexpr double kPriceSlopeOfLoneRoute = 3;
constexpr double kLeastPriceShare = 0.1;

// A short loop has few places to be joined at, so each looks further.
constexpr size_t kShortLoop = 30;
constexpr int kNearShortLoop = 30;
constexpr int kNearLongLoop = 10;

}  // namespace

Crossing::Crossing(const Network& network, Neighbours& neighbours, Random& random)
    : network_(network),
      neighbours_(neighbours),
      random_(random),
      sides_(network.nodes(), network.nodes()),
      routes_(network.routes()),
      seenIn_(network.nodes()) {}

// In score. Between customers it takes either direction, so only a walk gives the true value.
double Crossing::costOf(int a, int b) const {
  if (a == b) return network_.worth(a);
  if (network_.isTail(a) || !(network_.isCustomer(b) || network_.isTail(b))) std::swap(a, b);
  return price_ * network_.cost(a, b);
}

double Crossing::gainOf(const Route& cycle) const {
  double gain = 0;
  for (size_t i = 1; i < cycle.size(); i += 2) {
    gain += costOf(cycle[i - 1], cycle[i]) - costOf(cycle[i], cycle[i + 1]);
  }
  return gain;
}

bool Crossing::cut(int a, int b) {
  return replaceSide(sides_.edit(a), b, kNoSide) && replaceSide(sides_.edit(b), a, kNoSide);
}

void Crossing::join(int a, int b) {
  replaceSide(sides_.edit(a), kNoSide, b);
  replaceSide(sides_.edit(b), kNoSide, a);
}

// Returns the routes' value, which is infinitely low if one leads back to a start that is no end.
double Crossing::walkRoutes() {
  ++walks_;
  const double slope = network_.routes() == 1 ? kPriceSlopeOfLoneRoute : kPriceSlope;
  double value = 0;
  int depot = network_.head(0);
  for (Route& route : routes_) {
    while (seenIn_[depot] == walks_) ++depot;
    route.clear();
    double length = 0;
    int from = depot, node = sides_[depot][0];
    for (; network_.isCustomer(node); from = std::exchange(node, beyond(node, from))) {
      seenIn_[route.emplace_back(node)] = walks_;
      length += network_.cost(from, node);
      value += network_.worth(node);
    }
    if (!network_.isTail(node) && !network_.isRoundTrip()) return -HUGE_VAL;
    seenIn_[depot] = seenIn_[node] = walks_;
    length += route.empty() ? network_.emptyLength() : network_.cost(from, node);
    const double overrun = length - network_.limit();
    // The slope stops short of a price below 0, which would pay a short route to grow longer.
    const double paid = std::max(overrun, -0.5 / slope);
    value -= price_ * (paid * (1 + slope * paid) + kLeastPriceShare * (overrun - paid));
  }
  return value;
}

// Joins the loop to a route or to another loop by the cheapest exchange of two legs, or drops it.
void Crossing::mendLoop() {
  double least = 0;
  int last = loop_.back();
  for (const int node : loop_)
    least += network_.worth(node) - costOf(std::exchange(last, node), node);
  const int near = loop_.size() < kShortLoop ? kNearShortLoop : kNearLongLoop;
  std::optional<std::array<int, 4>> best;
  for (const int a : loop_) {
    for (const int c : neighbours_.of(a).first(std::min(near, neighbours_.length()))) {
      if (seenIn_[c] == walks_ || sides_[c][0] == c) continue;
      const double across = costOf(a, c);
      for (const int b : sides_[a]) {
        for (const int d : sides_[c]) {
          const double added = across + costOf(b, d) - costOf(a, b) - costOf(c, d);
          if (added < least) std::tie(least, best) = std::pair(added, std::array{a, b, c, d});
        }
      }
    }
  }
  if (!best) {
    for (const int node : loop_) sides_.edit(node) = {node, node};
    return;
  }
  const auto [a, b, c, d] = *best;
  cut(a, b);
  cut(c, d);
  join(a, c);
  join(b, d);
}

// Every loop holds one of the nodes. Two that were joined are met again at a node of the second.
bool Crossing::mendLoopsAt(const Route& nodes) {
  const std::uint64_t walkOfRoutes = walks_;
  for (const int start : nodes) {
    if (seenIn_[start] >= walkOfRoutes || sides_[start][0] == start) continue;
    ++walks_;
    loop_.clear();
    int from = sides_[start][0];
    for (int node = start; seenIn_[node] != walks_;
         from = std::exchange(node, beyond(node, from))) {
      seenIn_[loop_.emplace_back(node)] = walks_;
    }
    mendLoop();
  }
  return walks_ > walkOfRoutes;
}

double Crossing::valueWithSwapOf(const Route& cycle) {
  for (size_t i = 1; i < cycle.size(); i += 2) {
    // The mending of an earlier swap may have taken the leg.
    if (!cut(cycle[i - 1], cycle[i])) return -HUGE_VAL;
  }
  for (size_t i = 1; i < cycle.size(); i += 2) join(cycle[i], cycle[i + 1]);
  const double value = walkRoutes();
  return value > -HUGE_VAL && mendLoopsAt(cycle) ? walkRoutes() : value;
}

std::optional<Routes> Crossing::operator()(const Routes& receiver, const Routes& donor,
                                           double price, int mostSwaps) {
  price_ = price;
  const std::vector<Sides> mine = sidesOf(network_, receiver);
  for (int node = 0; node < network_.nodes(); ++node) sides_.edit(node) = mine[node];
  sides_.commit();
  const std::vector<Route> cycles = cyclesBetween(mine, sidesOf(network_, donor, mine), random_);
  std::vector<std::pair<double, int>> losses;
  losses.reserve(cycles.size());
  for (int number = 0; number < std::ssize(cycles); ++number) {
    losses.emplace_back(-gainOf(cycles[number]), number);
  }
  std::ranges::sort(losses);

  const double before = walkRoutes();
  double best = before;
  for (const auto& [loss, number] : losses) {
    if (loss > -kLeastGainOfSwap || mostSwaps == 0) break;
    const double value = valueWithSwapOf(cycles[number]);
    if (value < best + kLeastGainOfSwap) {
      sides_.rollBackTo(0);
      continue;
    }
    sides_.commit();
    best = value;
    --mostSwaps;
  }
  if (best < before + kLeastGainOfCrossing) return std::nullopt;
  walkRoutes();
  return routes_;
}

}  // namespace toplab::annealing
