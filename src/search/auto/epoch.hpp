#pragma once

#include "search/auto/search_state.hpp"

namespace toplab::annealing {

/// One population's life. A long allowance is spent on several, so that a search with no end in
/// sight still cools.
class Epoch {
 public:
  /// In iterations for each unit of size.
  static constexpr double kLongest = 40000;

  /// It begins now, and ends with the allowance at the latest.
  explicit Epoch(const SearchState& state, double longest = kLongest)
      : state_(&state),
        mostIterations_(longest * state.size()),
        iterationsBefore_(state.iterations()),
        spentBefore_(state.spent()) {}

  /// From 0 to 1.
  double progress() const {
    return std::max(done() / mostIterations_,
                    (state_->spent() - spentBefore_) / (1 - spentBefore_));
  }
  bool isOver() const { return state_->isOver() || progress() >= 1; }
  /// From its beginning to its end, as estimated from the pace so far.
  double iterations() const { return done() == 0 ? mostIterations_ : done() / progress(); }

 private:
  double done() const { return static_cast<double>(state_->iterations() - iterationsBefore_); }

  const SearchState* state_;
  double mostIterations_;
  std::uint64_t iterationsBefore_;
  double spentBefore_;
};

}  // namespace toplab::annealing
