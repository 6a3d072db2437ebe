#pragma once

#include "bound/legs.hpp"

namespace toplab::bound {

/// A leg, in either direction where trips are symmetric. Legs at the depots have a direction.
struct Link {
  int from = 0, to = 0;
  double cost = 0;  ///< With half of the visit at either end.

  int other(int stop) const { return stop == from ? to : from; }
};

/// For each stop, some of the links at it, by their variables.
using Incidence = std::vector<std::vector<int>>;

/// The variables of the two-index programme: a visit for each stop, and then the links.
class LinkGraph {
 public:
  /// The legs must outlive this.
  explicit LinkGraph(const Legs& legs);

  const Legs& legs() const { return legs_; }
  int stops() const { return legs_.size(); }
  int variables() const { return stops() + static_cast<int>(links_.size()); }
  bool isVisit(int variable) const { return variable < stops(); }
  const Link& link(int variable) const { return links_[variable - stops()]; }
  bool touchesDepot(const Link& link) const { return link.from == stops() || link.to == stops(); }
  double worth(int variable) const { return isVisit(variable) ? legs_[variable].worth : 0; }
  /// The least of the budget that lies before or after the middle of a visit, whichever is less.
  double margin(int stop) const { return margins_[stop]; }

  /// Visits among the variables are passed over.
  Incidence incidenceOf(const std::vector<int>& variables) const;

 private:
  const Legs& legs_;
  std::vector<Link> links_;
  std::vector<double> margins_;
};

}  // namespace toplab::bound
