#include "bound/routes/route_graph.hpp"

#include <algorithm>

namespace toplab::bound {

RouteGraph::RouteGraph(const Legs& legs) : legs_(&legs) {
  for (int from = 0; from <= legs.depot(); ++from) {
    if (from < legs.depot()) done_.push_back(legs[from].done);
    for (int to = 0; to <= legs.depot(); ++to) hasLeg_.push_back(legs.trip(from, to) < HUGE_VAL);
  }
}

bool RouteGraph::allows(const std::vector<int>& stops) const {
  int from = legs_->depot();
  double time = 0;
  for (const int stop : stops) {
    time = std::max(time + legs_->step(from, stop), done_[stop].earliest);
    if (!has(from, stop) || time > done_[stop].latest) return false;
    from = stop;
  }
  return has(from, legs_->depot()) && time + legs_->trip(from, legs_->depot()) <= legs_->budget();
}

void RouteGraph::removeStop(int stop) {
  for (int other = 0; other <= legs_->depot(); ++other) {
    remove(stop, other);
    remove(other, stop);
  }
}

void RouteGraph::narrow(int stop, Span done) {
  done_[stop].earliest = std::max(done_[stop].earliest, done.earliest);
  done_[stop].latest = std::min(done_[stop].latest, done.latest);
}

}  // namespace toplab::bound
