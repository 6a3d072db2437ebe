#pragma once

#include <memory>

#include "bound/branching.hpp"
#include "bound/prover.hpp"
#include "bound/routes/master.hpp"
#include "bound/routes/pricing.hpp"
#include "bound/tree.hpp"

namespace toplab::bound {

/// Bounds by shares of whole routes, which are generated as they are needed. It is the stronger
/// bound, but its time grows steeply with the number of stops in a route.
class BranchAndPrice : public Prover {
 public:
  /// All of these must outlive it.
  BranchAndPrice(const Legs& legs, Record& record, Effort& effort);

  double bound() const override { return tree_.bound(); }
  double outlook() const override;
  double slowness() const override;
  bool canGoOn() const override { return tree_.canGoOn(record_.needed()); }
  void step() override;

 private:
  struct Case {
    RouteGraph graph;
    std::shared_ptr<const Master::Snapshot> parent;
    std::vector<Part> newDemands;
  };

  void beginCase();
  void searchWith(Pricing::Care care);
  /// Looks for routes that raise the master's profit, and says whether the search should go on.
  bool generateRoutes();
  bool isNearlyDone() const;
  void pruneGraph(const std::vector<double>& prices, double bestGain);
  void offerLargestShares();
  bool rulesOutCycles();
  std::vector<Fraction> fractions() const;
  Part partOf(int variable) const { return {variable / legs_.size(), variable % legs_.size()}; }
  void branch();

  const Legs& legs_;
  Record& record_;
  Memory memory_;
  Pricing pricing_;
  Master master_;
  Tree<Case> tree_;
  BranchChooser chooser_;

  double profit_ = 0;  // The master's.
  Pricing::Care care_ = Pricing::Care::Hasty;
  /// Prices are drawn towards the best so far, since the master's own swing wildly (Wentges 1997).
  std::vector<double> centre_;
  double pull_ = 0;
  double boundAtCentre_ = HUGE_VAL;
  double gapAtPruning_ = HUGE_VAL;
  double boundAtGrowth_ = HUGE_VAL;
  int stepsOfCase_ = 0;
};

}  // namespace toplab::bound
