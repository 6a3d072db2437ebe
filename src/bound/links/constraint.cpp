#include "bound/links/constraint.hpp"

namespace toplab::bound {
namespace {

using Kind = Constraint::Kind;

// Against 1 for a link to a depot. With less, two stops that each have a route of their own would
// break the constraint.
constexpr double kPathLinkFactor = 3;

double visitFactor(const Constraint& constraint, int stop) {
  if (constraint.kind == Kind::Degree) return -2;
  if (constraint.kind == Kind::Inside) return stop == constraint.pivot ? 0 : -1;
  return constraint.kind == Kind::Around && stop == constraint.pivot ? 2 : 0;
}

}  // namespace

Row RowWriter::limitsOf(const Constraint& constraint) const {
  const auto size = static_cast<double>(constraint.stops.size());
  if (constraint.kind == Kind::Degree || constraint.kind == Kind::Balance) return {0, 0};
  if (constraint.kind == Kind::Fleet) return {-HUGE_VAL, 1.0 * graph_.legs().vehicles()};
  return {-HUGE_VAL, constraint.kind == Kind::Path ? kPathLinkFactor * (size - 1) + 1 : 0};
}

double RowWriter::factorOf(const Constraint& constraint, int stop, const Link& link) const {
  const int other = link.other(stop), depot = graph_.legs().depot();
  const bool isInside = ranks_[other] >= 0;
  switch (constraint.kind) {
    case Kind::Degree:
      return 1;
    case Kind::Balance:
      if (isInside) return 0;
      return link.to == stop ? 1 : -1;
    case Kind::Fleet:
      return link.from == depot ? 1 : 0;
    case Kind::Inside:
      return isInside ? 1 : 0;
    case Kind::Around:
      return isInside ? 0 : -1;
    case Kind::Passage:
      if (isInside) return 0;
      return link.from == depot ? 1 : -1;
    case Kind::Length:
      return link.cost + (isInside ? 0 : graph_.margin(other) - graph_.legs().budget() / 2);
    case Kind::Path:
      if (isInside) return std::abs(ranks_[stop] - ranks_[other]) == 1 ? kPathLinkFactor : 0;
      const bool isAtAnEnd = stop == constraint.stops.front() || stop == constraint.stops.back();
      return other == depot && isAtAnEnd ? 1 : 0;
  }
  return 0;
}

const std::vector<RowWriter::Entry>& RowWriter::entriesOf(const Constraint& constraint,
                                                          const Incidence& incidence) {
  entries_.clear();
  const auto note = [&](int variable, double factor) {
    if (factor != 0) entries_.push_back({variable, factor});
  };
  int rank = 0;
  for (const int stop : constraint.stops) ranks_[stop] = rank++;
  for (const int stop : constraint.stops) {
    note(stop, visitFactor(constraint, stop));
    for (const int variable : incidence[stop]) {
      const Link& link = graph_.link(variable);
      if (ranks_[link.other(stop)] > ranks_[stop]) continue;
      note(variable, factorOf(constraint, stop, link));
    }
  }
  for (const int stop : constraint.stops) ranks_[stop] = -1;
  return entries_;
}

}  // namespace toplab::bound
