#pragma once

#include "bound/legs.hpp"

namespace toplab::bound {

/// The legs and times that are left to routes in one case. It only ever shrinks.
class RouteGraph {
 public:
  /// The legs must outlive this.
  explicit RouteGraph(const Legs& legs);

  const Legs& legs() const { return *legs_; }
  bool has(int from, int to) const { return hasLeg_[indexOf(from, to)]; }
  const Span& done(int stop) const { return done_[stop]; }
  bool allows(const std::vector<int>& stops) const;

  void remove(int from, int to) { hasLeg_[indexOf(from, to)] = false; }
  void removeStop(int stop);
  void narrow(int stop, Span done);

 private:
  size_t indexOf(int from, int to) const { return from * (done_.size() + 1) + to; }

  const Legs* legs_;
  std::vector<bool> hasLeg_;
  std::vector<Span> done_;
};

}  // namespace toplab::bound
