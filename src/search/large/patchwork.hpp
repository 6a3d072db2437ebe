#pragma once

#include "search/large/breeder.hpp"
#include "search/large/shift.hpp"

namespace toplab::annealing {

/// One epoch of the search of a large network, or one worker's shift of it. It founds an elite, and
/// then patches its members together while it shrinks to one.
class Patchwork {
 public:
  Patchwork(SearchState& state, const Shift& shift);

  /// `continues` makes the best routes so far a founder. Returns what this worker found.
  Findings run(bool continues);

 private:
  /// Through the whole epoch.
  double progress() const { return shift_.from + epoch_.progress() * (shift_.to - shift_.from); }
  double iterationsInEpoch() const;
  double effort() const;
  Breeder::Terms terms() const { return {epoch_, price_, effort()}; }
  double shareBred() const;
  size_t places() const;

  void found(bool continues);
  double addFounder(const Routes& start, const LooseAnnealer::Plan& plan);
  double addNewFounder(bool isOutlined, double bestScore);
  void inherit();
  void breed();
  bool isNearABetterOne(const Member& member) const;

  SearchState& state_;
  const Shift& shift_;
  double foundingShare_;
  Epoch epoch_;
  RoutePool pool_;
  LooseAnnealer anneal_;
  Breeder breeder_;
  std::vector<Member> members_;  // Those that this worker improves.
  std::vector<Member> others_;
  double price_;
  int founders_;
};

}  // namespace toplab::annealing
