#pragma once

#include "search/auto/incumbent.hpp"

namespace toplab::annealing {

/// What a search has, whichever way it spends its allowance: an annealer, the best solution so far,
/// and the count of what is spent.
class SearchState {
 public:
  SearchState(const Network& network, Solution start, Random random, const SearchControl& control);

  /// Fills up the best routes greedily. It must come before any other search.
  void buildFirstSolution();
  /// Fills up the annealer's best, which it must have. Where nearly all customers fit, steps at
  /// random places would take long to meet the last of them.
  void offerTheUnvisited();
  /// Goes on from where a search stopped that began with this one's best.
  void takeOver(const SearchState& other);
  /// For when nothing more can be collected, and only length is left to improve.
  void shorten();

  /// Counts a round of the annealer.
  void endRound();
  /// Counts work that was done elsewhere, and returns the share of the allowance that is spent.
  double spend(std::uint64_t iterations);
  void considerAnnealer() { incumbent_.consider(annealer_); }

  const Network& network() const { return network_; }
  Random& random() { return random_; }
  Annealer& annealer() { return annealer_; }
  const Solution& best() const { return incumbent_.best(); }
  Routes bestNodes() const { return incumbent_.nodes(); }
  /// Whether there were routes to continue from, which the search did not just build.
  bool hasStart() const { return hasStart_; }
  /// Between the number of customers and the number that a solution visits.
  double size() const { return size_; }
  std::uint64_t iterations() const { return iterations_; }
  double spent() const { return spent_; }

  /// How many required points the best routes miss, of those in reach.
  int missing() const { return static_cast<int>(best().missed.size()) - requiredOutOfReach_; }
  /// Whether every customer that counts is visited.
  bool isComplete() const {
    return missing() <= 0 && (network_.aim() == Aim::Required || best().score >= fullScore_);
  }
  bool isOver() const { return spent_ >= 1 || isComplete(); }

 private:
  void joinRoutes();

  const Network& network_;
  const SearchControl& control_;
  Random random_;
  Annealer annealer_;
  Incumbent incumbent_;
  double fullScore_;
  int requiredOutOfReach_;
  bool hasStart_;
  double size_ = 1;
  std::uint64_t iterations_ = 0;
  std::uint64_t nextLook_ = 0;
  double spent_ = 0;
};

}  // namespace toplab::annealing
