#include "bound/links/link_graph.hpp"

#include <algorithm>

namespace toplab::bound {

LinkGraph::LinkGraph(const Legs& legs) : legs_(legs) {
  const int depot = legs.depot();
  const auto halfVisit = [&](int stop) { return stop == depot ? 0 : legs[stop].duration / 2; };
  for (int from = 0; from <= depot; ++from) {
    for (int to = 0; to <= depot; ++to) {
      const bool isTwoWay = legs.isSymmetric() && from != depot && to != depot;
      if (isTwoWay && from > to) continue;
      const double trip = std::min(legs.trip(from, to), isTwoWay ? legs.trip(to, from) : HUGE_VAL);
      if (trip < HUGE_VAL) links_.push_back({from, to, trip + halfVisit(from) + halfVisit(to)});
    }
  }
  for (int stop = 0; stop < depot; ++stop) {
    const Span& done = legs[stop].done;
    margins_.push_back(
        std::min(done.earliest - halfVisit(stop), legs.budget() - done.latest + halfVisit(stop)));
  }
  margins_.push_back(0);
}

Incidence LinkGraph::incidenceOf(const std::vector<int>& variables) const {
  Incidence incidence(stops());
  for (const int variable : variables) {
    if (isVisit(variable)) continue;
    for (const int stop : {link(variable).from, link(variable).to}) {
      if (stop != legs_.depot()) incidence[stop].push_back(variable);
    }
  }
  return incidence;
}

}  // namespace toplab::bound
