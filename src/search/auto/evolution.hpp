#pragma once

#include "search/auto/elite.hpp"
#include "search/auto/incumbent.hpp"
#include "search/auto/route_pool.hpp"

namespace toplab::annealing {

/// Spends the allowance on many short anneals: first from nothing, then from crosses of the best
/// results. The larger the allowance, the more anneals there are and the longer each is.
class Evolution {
 public:
  Evolution(const Network& network, Solution start, Random random, const SearchControl& control);

  /// Fills up the best routes greedily. It must come before run().
  void buildFirstSolution();
  /// Goes on from where a search stopped that began with this one's best.
  void takeOver(const Evolution& other);
  /// Ends when the allowance is spent, or soon after every customer that counts is visited.
  void run();

  bool isOver() const { return spent_ >= 1 || isComplete(); }
  /// How many required points the best routes miss, of those in reach.
  int missing() const { return static_cast<int>(best().missed.size()) - requiredOutOfReach_; }

  const Solution& best() const { return incumbent_.best(); }
  std::uint64_t iterations() const { return iterations_; }

 private:
  struct Cooling {
    double from, to;
  };

  void endRound();
  bool isComplete() const {
    return missing() <= 0 && (network_.aim() == Aim::Required || best().score >= fullScore_);
  }
  double epochProgress() const;
  double iterationsInEpoch() const;
  double annealsInEpoch() const;

  void runEpoch(bool continues);
  void startFounder();
  int requiredToExcuse();
  void startChild(const Elite& elite);
  void anneal(Cooling cooling, double length);
  void keepResult(Elite& elite);
  void shorten();

  const Network& network_;
  const Tuning& tuning_;
  const SearchControl& control_;
  Random random_;
  Annealer annealer_;
  Incumbent incumbent_;
  RoutePool pool_;
  double fullScore_;
  int requiredOutOfReach_;
  bool hasStart_;    // Routes to continue from, which the search did not just build.
  double size_ = 1;  // Between the number of customers and the number that a solution visits.

  std::uint64_t iterations_ = 0;
  std::uint64_t nextLook_ = 0;
  double spent_ = 0;
  std::uint64_t iterationsBeforeEpoch_ = 0;
  double spentBeforeEpoch_ = 0;
};

}  // namespace toplab::annealing
