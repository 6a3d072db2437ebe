#pragma once

#include "bound/linear_programme.hpp"
#include "bound/links/link_graph.hpp"

namespace toplab::bound {

/// Something that holds for all valid routes together, about the links at a set of stops.
struct Constraint {
  enum class Kind {
    Degree,   ///< A visit has two links.
    Balance,  ///< As many links lead into the set as out of it. For directed links.
    Fleet,    ///< No more routes start than there are vehicles.
    Inside,   ///< The links within the set are fewer than its visits, by at least the pivot's.
    Around,   ///< The same, said of the links around the set: a visit to the pivot takes two.
    Passage,  ///< A route that starts in the set leaves it, or ends there.
    Length,   ///< Each stretch through the set fits, with the least that comes before and after.
    Path,     ///< These stops, in this order or its reverse, are not a whole route.
  };

  Kind kind = Kind::Degree;
  std::vector<int> stops;
  int pivot = 0;

  auto operator<=>(const Constraint&) const = default;
};

/// Writes constraints out as rows.
class RowWriter {
 public:
  struct Entry {
    int variable = 0;
    double factor = 0;
  };

  explicit RowWriter(const LinkGraph& graph) : graph_(graph), ranks_(graph.stops() + 1, -1) {}

  Row limitsOf(const Constraint& constraint) const;
  /// For all visits, and the links of the incidence. Valid until the next call.
  const std::vector<Entry>& entriesOf(const Constraint& constraint, const Incidence& incidence);

 private:
  double factorOf(const Constraint& constraint, int stop, const Link& link) const;

  const LinkGraph& graph_;
  std::vector<int> ranks_;  // Of the stops in the constraint at hand, else -1.
  std::vector<Entry> entries_;
};

}  // namespace toplab::bound
