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

  /// Ends when the allowance is spent, or soon after every customer with a score is visited.
  void run();

  const Solution& best() const { return incumbent_.best(); }
  std::uint64_t iterations() const { return iterations_; }

 private:
  struct Cooling {
    double from, to;
  };

  void endRound();
  bool isComplete() const { return incumbent_.best().score >= fullScore_; }
  bool isOver() const { return spent_ >= 1 || isComplete(); }
  double epochProgress() const;
  double iterationsInEpoch() const;
  double annealsInEpoch() const;

  void buildFirstSolution();
  void runEpoch(bool continues);
  void startChild(const Elite& elite);
  void anneal(Cooling cooling, double length);
  void keepResult(Elite& elite);
  void shorten();

  const Network& network_;
  const SearchControl& control_;
  Random random_;
  Annealer annealer_;
  Incumbent incumbent_;
  RoutePool pool_;
  double fullScore_;
  double size_ = 1;  // Between the number of customers and the number that a solution visits.

  std::uint64_t iterations_ = 0;
  std::uint64_t nextLook_ = 0;
  double spent_ = 0;
  std::uint64_t iterationsBeforeEpoch_ = 0;
  double spentBeforeEpoch_ = 0;
};

}  // namespace toplab::annealing
