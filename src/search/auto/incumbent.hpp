#pragma once

#include "model/validator.hpp"
#include "search/auto/annealer.hpp"
#include "search/control.hpp"

namespace toplab::annealing {

/// The best solution so far. It changes only to one that the validator has passed and ranked
/// higher.
class Incumbent {
 public:
  Incumbent(const Network& network, Solution start, const SearchControl& control)
      : network_(network), control_(control), best_(std::move(start)) {}

  /// Takes the annealer's best if that is better, and tells the caller.
  void consider(const Annealer& annealer) {
    if (!annealer.bestQuality().beats(quality_)) return;
    const Member member = annealer.best();
    Solution solution = evaluate(network_.instance(), network_.toPoints(member.routes), "");
    if (!solution.canBeDriven()) return;
    quality_ = member.quality;
    if (!solution.betterThan(best_)) return;
    best_ = std::move(solution);
    control_.onImprovement(best_.routes);
  }

  /// From a search that went on from this one's best, and has told the caller itself.
  void takeOver(const Incumbent& other) { best_ = other.best_; }

  const Solution& best() const { return best_; }
  Routes nodes() const { return network_.toNodes(best_.routes); }

 private:
  const Network& network_;
  const SearchControl& control_;
  Solution best_;
  Quality quality_ = Quality::none();  // The best that has been considered.
};

}  // namespace toplab::annealing
