#include "search/auto/tours.hpp"

#include <utility>

#include "model/limits.hpp"
#include "search/auto/lanes.hpp"
#include "search/timed/run.hpp"

namespace toplab::annealing {

static_assert(kMaxPoints + 2 * kMaxVehicles <= INT16_MAX);

Tours::Tours(const Network& network)
    : network_(network),
      limit_(network.hasWindows() ? kMaxMagnitude : network.limit()),
      links_(network.nodes(), 6 * network.nodes() + 256),
      lengths_(network.routes(), network.nodes() + 256),
      delays_(network.routes(), network.routes()),
      isRetimed_(network.routes()),
      savedNext_(network.nodes()),
      isUnsaved_(network.nodes()) {
  unsaved_.reserve(network.nodes());
}

inline double Tours::join(int from, int to) {
  links_.edit(to).previous = from;
  Link& link = links_.edit(from);
  link.next = to;
  const bool isEmptyRoute = !network_.isCustomer(from) && !network_.isCustomer(to);
  return link.leg = isEmptyRoute ? network_.emptyLength() : network_.cost(from, to);
}

inline void Tours::lengthen(int route, double change) {
  double& length = lengths_.edit(route);
  const double before = network_.excessOf(positivePart(length - limit_));
  length += change;
  const double after = network_.excessOf(positivePart(length - limit_));
  totals_.length += change;
  totals_.overBudget += static_cast<int>(after > 0) - static_cast<int>(before > 0);
  totals_.excess = totals_.overBudget == 0 ? 0 : totals_.excess + (after - before);
}

void Tours::retime(int route) {
  Run run;
  for (int node = network_.head(route); node != network_.tail(route); node = next(node)) {
    run.extend(leg(node), network_.hours(next(node)));
  }
  const Delays now{run.lateness, run.finish + run.lateness - run.length};
  const Delays before = std::exchange(delays_.edit(route), now);
  totals_.waiting += now.waiting - before.waiting;
  totals_.overBudget += static_cast<int>(now.lateness > 0) - static_cast<int>(before.lateness > 0);
  totals_.excess = totals_.overBudget == 0 ? 0 : totals_.excess + (now.lateness - before.lateness);
}

void Tours::retime() {
  if (!network_.hasWindows()) return;
  for (int number = 0; number < lengths_.changes(); ++number) {
    const int route = lengths_.change(number).index;
    if (std::exchange(isRetimed_[route], 1) == 0) retime(route);
  }
  std::ranges::fill(isRetimed_, 0);
}

void Tours::assign(const Routes& routes) {
  totals_ = {.missing = static_cast<int>(network_.required().size())};
  for (int node = 0; node < network_.customers(); ++node) links_.edit(node) = {};
  for (int route = 0; route < network_.routes(); ++route) {
    int last = network_.head(route);
    double length = 0;
    for (const std::int16_t depot : {last, network_.tail(route)}) {
      links_.edit(depot) = {depot, depot, route};
    }
    for (const int customer : routes[route]) {
      links_.edit(customer).route = route;
      length += join(last, customer);
      totals_.score += network_.score(customer);
      totals_.missing -= static_cast<int>(network_.isRequired(customer));
      ++totals_.visits;
      last = customer;
    }
    lengths_.edit(route) = 0;
    delays_.edit(route) = {};
    lengthen(route, length + join(last, network_.tail(route)));
  }
  retime();
  commit();
}

void Tours::insertAfter(int from, int customer) {
  Link& before = links_.edit(from);
  const int to = before.next;
  const double in = network_.cost(from, customer);
  const double out = network_.cost(customer, to);
  lengthen(before.route, in + out - before.leg);
  links_.edit(customer) = {before.next, static_cast<std::int16_t>(from), before.route, out};
  links_.edit(to).previous = customer;
  before.next = customer;
  before.leg = in;
  totals_.score += network_.score(customer);
  totals_.missing -= static_cast<int>(network_.isRequired(customer));
  ++totals_.visits;
}

void Tours::removeString(int first, int count) {
  const int from = previous(first);
  double dropped = leg(from);
  int node = first;
  for (; count > 0 && network_.isCustomer(node); --count, node = next(node)) {
    links_.edit(node).route = kUnvisited;
    dropped += leg(node);
    totals_.score -= network_.score(node);
    totals_.missing += static_cast<int>(network_.isRequired(node));
    --totals_.visits;
  }
  lengthen(routeOf(from), join(from, node) - dropped);
}

void Tours::reverse(int from, int last) {
  const int first = next(from);
  const int beyond = next(last);
  double dropped = leg(from) + leg(last);
  double legIn = 0;
  for (int node = first; node != beyond;) {
    Link& link = links_.edit(node);
    node = link.next;
    std::swap(link.next, link.previous);
    std::swap(link.leg, legIn);
  }
  if (network_.isDirected()) {
    for (int node = last; node != first; node = next(node)) {
      const double back = network_.cost(node, next(node));
      dropped += std::exchange(links_.edit(node).leg, back) - back;
    }
  }
  const double added = join(from, last);
  lengthen(routeOf(from), added + join(first, beyond) - dropped);
}

// Ends the route with the chain from `first`, placed after `after`. Returns that part's length.
double Tours::handOver(int first, int route, int after) {
  if (!network_.isCustomer(first)) return join(after, network_.tail(route));
  double length = join(after, first);
  int node = first;
  for (; network_.isCustomer(next(node)); node = next(node)) {
    links_.edit(node).route = route;
    length += leg(node);
  }
  links_.edit(node).route = route;
  return length + join(node, network_.tail(route));
}

void Tours::swapTails(int a, int b) {
  const int afterA = next(a), afterB = next(b);
  const double legA = leg(a), legB = leg(b);
  const double toA = handOver(afterB, routeOf(a), a);
  const double toB = handOver(afterA, routeOf(b), b);
  lengthen(routeOf(a), toA - (toB - leg(b) + legA));
  lengthen(routeOf(b), toB - (toA - leg(a) + legB));
}

void Tours::rollBackTo(const Mark& mark) {
  links_.rollBackTo(mark.links);
  lengths_.rollBackTo(mark.lengths);
  delays_.rollBackTo(mark.delays);
  totals_ = mark.totals;
}

void Tours::commit() {
  for (int number = 0; number < links_.changes(); ++number) {
    const int node = links_.change(number).index;
    if (isUnsaved_[node] != 0) continue;
    isUnsaved_[node] = 1;
    unsaved_.push_back(node);
  }
  links_.commit();
  lengths_.commit();
  delays_.commit();
}

void Tours::save() {
  for (const int node : unsaved_) {
    savedNext_[node] = next(node);
    isUnsaved_[node] = 0;
  }
  unsaved_.clear();
}

Routes Tours::saved() const {
  Routes routes(network_.routes());
  for (int route = 0; route < network_.routes(); ++route) {
    int node = savedNext_[network_.head(route)];
    for (; network_.isCustomer(node); node = savedNext_[node]) routes[route].push_back(node);
  }
  return routes;
}

bool Tours::comesBefore(int a, int b) const {
  // One of the two walks meets the other node or the tail early.
  const int tail = network_.tail(routeOf(a));
  for (int afterA = a, afterB = b;; afterA = next(afterA), afterB = next(afterB)) {
    if (afterA == b || afterB == tail) return true;
    if (afterB == a || afterA == tail) return false;
  }
}

}  // namespace toplab::annealing
