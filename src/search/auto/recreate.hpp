#pragma once

#include "model/random.hpp"
#include "search/auto/detours.hpp"
#include "search/auto/member.hpp"
#include "search/auto/prices.hpp"
#include "search/timed/timed_detours.hpp"

namespace toplab::annealing {

/// Plans insertions of a window's candidates, greedily by a noisy ratio of detour to score. Most
/// plans are turned down, so the solution is touched only when one is carried out.
class Recreate {
 public:
  struct Terms {
    Prices prices;
    double overrun;  ///< How far over the budget a route may go, besides what a point pays for.
    Quality record;  ///< What beats it by more than length is taken whatever its value.
  };

  Recreate(const Network& network, const Estimates& estimates, Tours& tours, Random& random);

  /// Inserts while anything fits, then keeps the insertions up to the most valuable moment.
  /// Returns the estimated gain in value, which is infinite for a record.
  double plan(const Window& window, const Terms& terms);
  void carryOut();
  void forEachInserted(const auto& visit) const {
    for (int number = 0; number < planned_; ++number) visit(insertions_[number].customer);
  }

 private:
  struct Insertion {
    int after;
    int customer;
  };

  double planWith(auto& detours, const Window& window, const Terms& terms);
  void weighCandidates(const Window& window, const Terms& terms);
  void favourRequired(const Window& window, const Terms& terms, Row& scores);
  int choose(const Row& detours) const;

  const Network& network_;
  Tours& tours_;
  Random& random_;
  Detours detours_;
  TimedDetours timedDetours_;
  std::vector<float> noise_;
  Row weights_{};
  Row allowances_{};
  float bias_ = 0;
  std::array<Insertion, kBatch> insertions_{};
  int planned_ = 0;
  bool isRecord_ = false;
};

}  // namespace toplab::annealing
