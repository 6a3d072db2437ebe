#include "search/auto/damage.hpp"

#include <utility>

namespace toplab::annealing {
namespace {

// A pull frees up to this share of its detour again, as room for the new point's neighbours.
constexpr double kPullRoom = 0.45;
// How often it makes the room elsewhere on the route, and not beside the new point.
constexpr double kFarRoomShare = 0.62;
constexpr int kMostPushedOut = 30;
// The rest of those pushed out are not offered back, so that the new neighbourhood has a chance.
constexpr int kMostOfferedBack = 10;

}  // namespace

Damage::Damage(const Network& network, Tours& tours, Random& random)
    : network_(network), tours_(tours), random_(random) {
  for (std::vector<int>* list : {&removed_, &ends_, &gaps_}) list->reserve(kMostRemoved);
}

void Damage::forget() {
  removed_.clear();
  ends_.clear();
  gaps_.clear();
}

void Damage::removeAround(int customer, int count) {
  count = std::min(count, kMostRemoved - static_cast<int>(removed_.size()));
  int from = tours_.previous(customer);
  for (int back = random_.below(count); back > 0; --back) from = tours_.previous(from);
  const int first = tours_.next(from);
  for (int node = first, left = count; left > 0 && network_.isCustomer(node); --left) {
    removed_.push_back(node);
    node = tours_.next(node);
  }
  tours_.removeString(first, count);
  gaps_.push_back(from);
  ends_.push_back(from);
  ends_.push_back(tours_.next(from));
}

void Damage::reconnect() {
  const int gaps = static_cast<int>(gaps_.size());
  if (gaps < 2) return;
  const int first = random_.below(gaps);
  int a = gaps_[first];
  int b = gaps_[(first + 1 + random_.below(gaps - 1)) % gaps];
  if (a == b || !tours_.isVisited(a) || !tours_.isVisited(b)) return;
  const int route = tours_.routeOf(b);
  if (tours_.routeOf(a) == route) {
    if (!tours_.comesBefore(a, b)) std::swap(a, b);
    tours_.reverse(a, b);
    return;
  }
  if (network_.isReversible() && !tours_.isEmpty(route) && random_.below(2) == 0) {
    const int after = tours_.next(b);
    tours_.reverse(network_.head(route), tours_.previous(network_.tail(route)));
    b = network_.isCustomer(after) ? after : network_.head(route);
  }
  tours_.swapTails(a, b);
}

Damage::Place Damage::cheapestPlace(int customer, int route) const {
  Place best;
  double in = network_.cost(customer, network_.head(route));
  for (int from = network_.head(route); from != network_.tail(route); from = tours_.next(from)) {
    const double out = network_.cost(customer, tours_.next(from));
    const double detour = in + out - tours_.leg(from);
    if (detour < best.detour) best = {from, detour};
    in = out;
  }
  return best;
}

// Eats into the route from two nodes outwards, sparing `kept`.
void Damage::shortenFrom(int left, int right, int kept, double targetLength) {
  const int route = tours_.routeOf(kept);
  const double leftShare = random_.unit();
  for (int count = 0; count < kMostPushedOut && tours_.length(route) > targetLength; ++count) {
    const bool canGoLeft = network_.isCustomer(left) && left != kept;
    const bool canGoRight = network_.isCustomer(right) && right != kept;
    if (!canGoLeft && !canGoRight) break;
    const bool goesLeft = canGoLeft && (!canGoRight || random_.unit() < leftShare);
    const int node = goesLeft ? std::exchange(left, tours_.previous(left))
                              : std::exchange(right, tours_.next(right));
    tours_.removeString(node, 1);
    if (count < kMostOfferedBack) removed_.push_back(node);
  }
  ends_.push_back(left);
  ends_.push_back(right);
}

void Damage::pullTo(int customer) {
  Place place = cheapestPlace(customer, random_.below(network_.routes()));
  if (network_.routes() > 1 && random_.below(2) == 0) {
    for (int route = 0; route < network_.routes(); ++route) {
      const Place other = cheapestPlace(customer, route);
      if (other.detour < place.detour) place = other;
    }
  }
  const int route = tours_.routeOf(place.after);
  const double targetLength =
      std::max(tours_.length(route), network_.limit()) - place.detour * kPullRoom * random_.unit();
  tours_.insertAfter(place.after, customer);
  ends_.push_back(customer);

  int at = customer;
  if (random_.unit() < kFarRoomShare) {
    at = network_.head(route);
    for (int steps = random_.below(tours_.totals().visits / network_.routes() + 1); steps >= 0;
         --steps) {
      at = tours_.next(at);
    }
  }
  shortenFrom(tours_.previous(at), at == customer ? tours_.next(at) : at, customer, targetLength);
}

}  // namespace toplab::annealing
