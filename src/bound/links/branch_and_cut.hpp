#pragma once

#include "bound/branching.hpp"
#include "bound/links/link_programme.hpp"
#include "bound/prover.hpp"
#include "bound/tree.hpp"

namespace toplab::bound {

/// Bounds by the links that all vehicles use together. It is strong where routes are long or few,
/// and weak where they are short or have windows.
class BranchAndCut : public Prover {
 public:
  /// All of these must outlive it.
  BranchAndCut(const Instance& instance, const Legs& legs, Record& record, Effort& effort);

  double bound() const override { return tree_.bound(); }
  double outlook() const override { return tree_.isAtRoot() ? record_.needed() : bound(); }
  bool canGoOn() const override { return tree_.canGoOn(record_.needed()); }
  void step() override;

 private:
  bool isStalling(double bound);
  void fixByPrices(double bound);
  std::vector<Fraction> fractionsOf(const Support& support) const;
  /// Takes the paths as routes, or cuts off those that do not fit.
  bool cutsOffPaths(const Support& support);
  void branch(std::vector<Fraction> fractions);

  const Instance& instance_;
  Record& record_;
  Effort& effort_;
  LinkGraph graph_;
  LinkProgramme programme_;
  Tree<std::vector<Fixing>> tree_;
  BranchChooser chooser_;
  std::vector<double> boundsOfCase_;  // After each round of cuts.
  int stepsOfCase_ = 0;
};

}  // namespace toplab::bound
