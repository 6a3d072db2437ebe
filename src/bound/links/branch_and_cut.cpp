#include "bound/links/branch_and_cut.hpp"

#include "model/validator.hpp"

namespace toplab::bound {
namespace {

std::vector<Fixing> requiredVisits(const Legs& legs) {
  std::vector<Fixing> fixings;
  for (int stop = 0; stop < legs.size(); ++stop) {
    if (legs[stop].isRequired) fixings.push_back({stop, true});
  }
  return fixings;
}

bool canDrive(const Instance& instance, const Route& route) {
  return evaluate(instance, {route}, "").canBeDriven();
}

size_t mostLinkCases(const Legs& legs) {
  return 60'000'000 / (sizeof(Fixing) * (legs.size() + 60));
}

}  // namespace

BranchAndCut::BranchAndCut(const Instance& instance, const Legs& legs, Record& record,
                           Effort& effort)
    : instance_(instance),
      record_(record),
      effort_(effort),
      graph_(legs),
      programme_(graph_, legs.stopsOfBest(record), record.totalWorth(), effort),
      tree_(requiredVisits(legs), mostLinkCases(legs)) {}

void BranchAndCut::step() {
  constexpr int kMostStepsOfACase = 2'000;
  if (!tree_.hasCurrent()) {
    tree_.takeNext();
    programme_.restrictTo(tree_.current());
    boundsOfCase_.clear();
    stepsOfCase_ = 0;
  }
  const double bound = programme_.solve();
  tree_.lower(bound);
  if (tree_.currentBound() < record_.needed()) return tree_.close();
  if (++stepsOfCase_ > kMostStepsOfACase) return tree_.giveUp();
  fixByPrices(bound);
  programme_.dropIdle();

  const Support support = programme_.support();
  const std::vector<Fraction> fractions = fractionsOf(support);
  const bool hasNewLinks = programme_.addGainfulLinks();
  const bool skipsCuts = !hasNewLinks && !fractions.empty() && isStalling(bound);
  const bool hasNewCuts =
      !skipsCuts && programme_.addBrokenCuts(findCuts(graph_, support, effort_));
  if (hasNewLinks || hasNewCuts) return;
  if (!fractions.empty()) return branch(fractions);
  if (cutsOffPaths(support)) return;
  tree_.currentBound() < record_.needed() ? tree_.close() : tree_.giveUp();
}

bool BranchAndCut::isStalling(double bound) {
  const size_t rounds = tree_.isAtRoot() ? 8 : 2;
  boundsOfCase_.push_back(bound);
  if (boundsOfCase_.size() <= rounds) return false;
  const double gain = boundsOfCase_[boundsOfCase_.size() - 1 - rounds] - bound;
  return gain < (tree_.isAtRoot() ? 0.01 : 0.03) * (bound - record_.needed());
}

void BranchAndCut::fixByPrices(double bound) {
  std::vector<int> uselessLinks;
  const size_t known = tree_.current().size();
  for (const Fixing& fixing :
       programme_.fixingsWithin(bound - record_.needed(), tree_.isAtRoot())) {
    if (graph_.isVisit(fixing.variable)) {
      tree_.current().push_back(fixing);
    } else if (!fixing.isTaken) {
      uselessLinks.push_back(fixing.variable);
    }
  }
  if (!uselessLinks.empty()) programme_.removeForGood(uselessLinks);
  if (tree_.current().size() > known) programme_.restrictTo(tree_.current());
}

// The links at the depots follow from the rest, but for the direction of a route.
std::vector<Fraction> BranchAndCut::fractionsOf(const Support& support) const {
  std::vector<Fraction> fractions;
  for (int stop = 0; stop < graph_.stops(); ++stop) {
    const double value = support.visits[stop];
    if (isFraction(value))
      fractions.push_back({stop, value, value * (1 - value) * graph_.worth(stop)});
  }
  for (const auto& [variable, value] : support.links) {
    if (!isFraction(value) || graph_.touchesDepot(graph_.link(variable))) continue;
    fractions.push_back({variable, value, value * (1 - value) * graph_.link(variable).cost / 50});
  }
  return fractions;
}

bool BranchAndCut::cutsOffPaths(const Support& support) {
  Routes routes;
  std::vector<Constraint> cuts;
  for (std::vector<int>& path : pathsOf(graph_, support)) {
    Route& route = routes.emplace_back(graph_.legs().pointsOf(path));
    if (canDrive(instance_, route)) continue;
    std::ranges::reverse(route);
    if (!canDrive(instance_, route)) cuts.push_back({Constraint::Kind::Path, std::move(path)});
  }
  if (cuts.empty()) record_.offer(routes);
  return programme_.addBrokenCuts(cuts);
}

void BranchAndCut::branch(std::vector<Fraction> fractions) {
  const double gap = tree_.currentBound() - record_.needed();
  const int variable = *chooser_.choose(
      std::move(fractions), tree_.isAtRoot() ? 20 : 6,
      [&](int tried, bool isTaken) { return std::min(gap, programme_.lossOf({tried, isTaken})); });
  std::vector<Fixing> without = tree_.current(), with = tree_.current();
  without.push_back({variable, false});
  with.push_back({variable, true});
  tree_.split(std::move(without), std::move(with));
}

}  // namespace toplab::bound
