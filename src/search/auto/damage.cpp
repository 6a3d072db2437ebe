#include "search/auto/damage.hpp"

#include <utility>

#include "search/timed/run.hpp"

namespace toplab::annealing {
namespace {

// A pull frees up to this share of its detour again, as room for the new point's neighbours.
constexpr double kPullRoom = 0.45;
// How often it makes the room elsewhere on the route, and not beside the new point.
constexpr double kFarRoomShare = 0.62;
constexpr int kMostPushedOut = 30;
// The rest of those pushed out are not offered back, so that the new neighbourhood has a chance.
constexpr int kMostOfferedBack = 10;
// How often a pull passes over a required point, where it would push out another.
constexpr double kSparedShare = 0.7;
// Where legs are missing: how often a pull seeks a way through others though it needs none.
constexpr double kRerouteShare = 0.15;
// The most that one end of such a way is favoured over the next, in mean legs.
constexpr double kTollLegs = 3;
// The other gaps are left to the insertions, which weigh scores.
constexpr double kBridgedShare = 0.8;

}  // namespace

Damage::Damage(const Network& network, Tours& tours, Random& random)
    : network_(network), tours_(tours), random_(random), bridges_(network, tours, random) {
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
  if (network_.hasWindows()) return timeliestPlace(customer, route);
  Place best;
  for (int from = network_.head(route); from != network_.tail(route); from = tours_.next(from)) {
    const double detour = network_.cost(from, customer) +
                          network_.cost(customer, tours_.next(from)) - tours_.leg(from);
    if (detour < best.detour) best = {from, detour};
  }
  return best;
}

// The detour counts with what the customer is late by, and what its wait delays the next stop by.
Damage::Place Damage::timeliestPlace(int customer, int route) const {
  const Hours& hours = network_.hours(customer);
  Place best;
  Run run;
  for (int from = network_.head(route); from != network_.tail(route); from = tours_.next(from)) {
    const int to = tours_.next(from);
    const double in = network_.cost(from, customer), out = network_.cost(customer, to);
    const double late = positivePart(run.finish + in - hours.close);
    run.extend(tours_.leg(from), network_.hours(to));
    const double detour = later(in + out - tours_.leg(from), hours.open + out - run.finish) + late;
    if (detour < best.detour) best = {from, detour};
    if (run.finish > hours.close) break;
  }
  return best;
}

int Damage::anyStopOf(int route) {
  int at = network_.head(route);
  for (int steps = random_.below(tours_.totals().visits / network_.routes() + 1); steps >= 0;
       --steps) {
    at = tours_.next(at);
  }
  return at;
}

double Damage::timeAt(int node) const {
  if (!network_.hasWindows()) return 0;
  Run run;
  for (int at = network_.head(tours_.routeOf(node)); at != node; at = tours_.next(at)) {
    run.extend(tours_.leg(at), network_.hours(tours_.next(at)));
  }
  return run.finish;
}

void Damage::pushOut(int customer, int rank) {
  tours_.removeString(customer, 1);
  const bool hasRoom = std::ssize(removed_) < kMostPushedOut;
  if (rank < kMostOfferedBack || (network_.isRequired(customer) && hasRoom)) {
    removed_.push_back(customer);
  }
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
    if (network_.isRequired(node) && random_.unit() < kSparedShare) {
      ends_.push_back(node);
    } else {
      pushOut(node, count);
    }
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
  if (network_.hasGaps() && (place.detour > network_.limit() || random_.unit() < kRerouteShare)) {
    return rerouteThrough(customer);
  }
  const int route = tours_.routeOf(place.after);
  // Under time windows, what is left of the budget may be of no use at that hour.
  const double room = network_.hasWindows() ? 0 : network_.limit();
  const double targetLength =
      std::max(tours_.length(route), room) - place.detour * kPullRoom * random_.unit();
  tours_.insertAfter(place.after, customer);
  ends_.push_back(customer);

  const int at = random_.unit() < kFarRoomShare ? anyStopOf(route) : customer;
  shortenFrom(tours_.previous(at), at == customer ? tours_.next(at) : at, customer, targetLength);
}

// Leaves a route at a stop near the customer, and joins it again at a later one.
void Damage::rerouteThrough(int customer) {
  const int route = random_.below(network_.routes());
  const int head = network_.head(route), tail = network_.tail(route);
  const double meanLeg = tours_.totals().length / (tours_.totals().visits + network_.routes());
  const double spread = kTollLegs * meanLeg * random_.unit();
  Run run;
  for (int node = head; node != tail; node = tours_.next(node)) {
    bridges_.allowEnd(node, spread * random_.unit(), run.finish);
    if (network_.hasWindows()) run.extend(tours_.leg(node), network_.hours(tours_.next(node)));
  }
  const double latest = network_.hasWindows() ? network_.hours(customer).close : network_.limit();
  const Route& wayIn = bridges_.find(customer, head, Bridges::Direction::Backwards, latest);
  if (wayIn.empty()) return;
  ends_.push_back(wayIn.front());
  for (size_t i = 1; i < wayIn.size(); ++i) tours_.insertAfter(wayIn[i - 1], wayIn[i]);
  tours_.insertAfter(wayIn.back(), customer);
  ends_.push_back(customer);

  // The more stops a way skips, the more it pays.
  const double tollOfStop = kTollLegs * meanLeg * random_.unit() * random_.unit();
  int skipped = 0;
  for (int node = customer; node != tail; ++skipped) {
    node = tours_.next(node);
    bridges_.allowEnd(node, tollOfStop * skipped);
  }
  const Route& wayOut =
      bridges_.find(customer, tail, Bridges::Direction::Forwards, timeAt(customer));
  if (wayOut.empty()) return;
  for (int rank = 0; tours_.next(customer) != wayOut.front(); ++rank) {
    pushOut(tours_.next(customer), rank);
  }
  for (size_t i = 1; i < wayOut.size(); ++i) tours_.insertAfter(customer, wayOut[i]);
  ends_.push_back(wayOut.front());

  if (tours_.length(route) <= network_.limit()) return;
  const int at = anyStopOf(route);
  if (network_.isCustomer(at)) removeAround(at, 1 + random_.below(kMostOfferedBack));
}

void Damage::bridgeFrom(int node) {
  if (tours_.leg(node) <= network_.limit()) return;
  const Route& way =
      bridges_.find(node, tours_.next(node), Bridges::Direction::Forwards, timeAt(node));
  for (size_t i = 1; i < way.size(); ++i) tours_.insertAfter(node, way[i]);
}

void Damage::bridgeGaps() {
  if (random_.unit() > kBridgedShare) return;
  for (const int end : ends_) {
    if (!tours_.isVisited(end)) continue;
    bridgeFrom(tours_.previous(end));
    bridgeFrom(end);
  }
}

}  // namespace toplab::annealing
