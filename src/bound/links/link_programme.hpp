#pragma once

#include <set>

#include "bound/links/separation.hpp"

namespace toplab::bound {

/// That a variable is 0 or 1.
struct Fixing {
  int variable = 0;
  bool isTaken = false;
};

/// The two-index programme for all vehicles together. It holds only the links and the cuts that
/// matter at present, but its bound counts every link.
class LinkProgramme {
 public:
  /// The graph must outlive this. It starts with short links and those of the given routes.
  LinkProgramme(const LinkGraph& graph, const std::vector<std::vector<int>>& routes,
                double totalWorth, Effort& effort);

  /// Replaces the fixings.
  void restrictTo(const std::vector<Fixing>& fixings);
  /// Gives a bound that holds whatever the solver did.
  double solve();
  Support support() const;

  /// These say whether they added anything.
  bool addGainfulLinks();
  bool addBrokenCuts(const std::vector<Constraint>& cuts);
  void dropIdle();

  /// The free variables whose other value would lower the last bound by more than `room`.
  std::vector<Fixing> fixingsWithin(double room, bool includesLinks) const;
  /// For links that no better routes have.
  void removeForGood(const std::vector<int>& links);
  /// An estimate of how far the fixing lowers the bound.
  double lossOf(Fixing fixing);

 private:
  enum class State : std::uint8_t { Free, Out, In };

  void addColumns(const std::vector<int>& variables);
  void addRow(const Constraint& constraint);
  void setLimits(int column);
  void solveWithForcedOnesAtAPrice();
  double priceAll();

  const LinkGraph& graph_;
  Effort& effort_;
  Simplex simplex_;
  RowWriter writer_;
  double totalWorth_;
  LinearProgramme programme_;

  std::vector<Constraint> constraints_;  // By row.
  std::vector<int> idleRounds_;          // By row.
  size_t lastingRows_ = 0;
  std::vector<int> variableOf_;  // By column.
  Incidence present_;

  std::vector<int> alive_;  // The variables that were not removed for good.
  Incidence aliveLinks_;
  std::vector<int> columnOf_;  // By variable, like those below; -1 when absent.
  std::vector<State> states_;
  std::vector<double> reduced_;
};

}  // namespace toplab::bound
