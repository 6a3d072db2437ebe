#include "bound/routes/branch_and_price.hpp"

#include <map>

namespace toplab::bound {
namespace {

using Care = Pricing::Care;

// Few neighbours that grow where cycles turn up beat more that are fixed, in time and in bound.
constexpr int kFirstNeighbours = 5;
constexpr double kPull = 0.5;
constexpr size_t kMostNewRoutes = 30;
constexpr double kGapLeftToPruneAgain = 0.7;
constexpr int kBranchTrials = 20;
// With routes of this length, the first bound is as likely to be of use as that of the links.
constexpr double kStopsAtEqualShares = 22;

std::vector<Part> requiredParts(const Legs& legs) {
  std::vector<Part> parts;
  for (int stop = 0; stop < legs.size(); ++stop) {
    if (legs[stop].isRequired) parts.push_back({stop, stop});
  }
  return parts;
}

size_t mostRouteCases(const Legs& legs) {
  const size_t stops = legs.size();
  return 120'000'000 / (stops * stops / 8 + 100 * stops);
}

}  // namespace

BranchAndPrice::BranchAndPrice(const Legs& legs, Record& record, Effort& effort)
    : legs_(legs),
      record_(record),
      memory_(legs, kFirstNeighbours),
      pricing_(legs, memory_, effort),
      master_(legs, record.totalWorth(), effort),
      tree_({RouteGraph(legs), nullptr, requiredParts(legs)}, mostRouteCases(legs)) {}

double BranchAndPrice::outlook() const {
  return tree_.isAtRoot() ? std::min(profit_, bound()) : bound();
}

double BranchAndPrice::slowness() const {
  if (!tree_.isAtRoot()) return 1;
  size_t visits = 0;
  const auto routes = legs_.stopsOfBest(record_);
  for (const std::vector<int>& stops : routes) visits += stops.size();
  const double length = routes.empty() ? 1 : visits / (kStopsAtEqualShares * routes.size());
  return std::max(0.2, length * length * length * length);
}

void BranchAndPrice::beginCase() {
  tree_.takeNext();
  const Case& next = tree_.current();
  if (next.parent) {
    master_.restore(*next.parent);
    centre_ = next.parent->prices;
  } else {
    for (const std::vector<int>& stops : legs_.stopsOfBest(record_)) master_.add(stops);
    for (int stop = 0; stop < legs_.size(); ++stop) centre_.push_back(legs_[stop].worth / 2);
  }
  for (const Part& part : next.newDemands) master_.demand(part);
  master_.restrictTo(next.graph, memory_);
  centre_.resize(master_.prices().size());
  searchWith(Care::Hasty);
  boundAtGrowth_ = gapAtPruning_ = HUGE_VAL;
  stepsOfCase_ = 0;
}

void BranchAndPrice::step() {
  constexpr int kMostStepsOfACase = 20'000;
  if (!tree_.hasCurrent()) beginCase();
  profit_ = master_.solve();
  const bool goesOn = generateRoutes();
  const double needed = record_.needed();
  if (!goesOn) offerLargestShares();
  if (tree_.currentBound() < record_.needed()) return tree_.close();
  if (++stepsOfCase_ > kMostStepsOfACase) return tree_.giveUp();
  if (!goesOn && needed == record_.needed() && !rulesOutCycles()) branch();
}

void BranchAndPrice::searchWith(Care care) {
  care_ = care;
  pull_ = kPull;
  boundAtCentre_ = HUGE_VAL;
}

bool BranchAndPrice::generateRoutes() {
  std::vector<double> prices = master_.prices();
  for (size_t row = 0; row < prices.size(); ++row)
    prices[row] += pull_ * (centre_[row] - prices[row]);
  const auto found = pricing_.find(tree_.current().graph, master_.gainsAt(prices), care_);
  if (!found) return false;
  const double bound = master_.worthBeyondGains(prices) + legs_.vehicles() * found->bestGain;
  if (bound < boundAtCentre_) {
    centre_ = prices;
    boundAtCentre_ = bound;
  }
  const bool isExact = care_ == Care::Exact;
  if (isExact) tree_.lower(bound);
  if (isExact && bound < record_.needed()) return false;

  const bool isNear = isNearlyDone();
  const double gap = bound - record_.needed();
  if (isExact && gap < kGapLeftToPruneAgain * gapAtPruning_ &&
      (isNear || bound - profit_ < gap / 2)) {
    gapAtPruning_ = gap;
    pruneGraph(prices, found->bestGain);
    master_.addGainful(found->routes, kMostNewRoutes);
    master_.restrictTo(tree_.current().graph, memory_);
  } else if (!isNear && master_.addGainful(found->routes, kMostNewRoutes)) {
    pull_ = kPull;
  } else if (!isNear && pull_ > 0) {
    pull_ = 0;
  } else if (isExact) {
    return false;
  } else {
    searchWith(Care::Exact);
  }
  return true;
}

// More routes would end between the profit and the bound, and a split gains more than a sliver.
bool BranchAndPrice::isNearlyDone() const {
  const double sliver =
      std::max(1e-10, (tree_.isAtRoot() ? 0.15 : 0.05) * (profit_ - record_.needed()));
  if (care_ == Care::Exact) return tree_.currentBound() - profit_ < sliver;
  return boundAtCentre_ - profit_ < std::max(sliver, 0.002 * profit_) ||
         boundAtCentre_ < record_.needed();
}

// Better routes must each gain what the other vehicles, at their best, leave to be gained.
void BranchAndPrice::pruneGraph(const std::vector<double>& prices, double bestGain) {
  const double leastGain =
      record_.needed() - master_.worthBeyondGains(prices) - (legs_.vehicles() - 1) * bestGain;
  pricing_.prune(tree_.current().graph, master_.gainsAt(prices), leastGain);
}

void BranchAndPrice::offerLargestShares() {
  Routes routes;
  std::vector<bool> isVisited(legs_.size());
  for (const Master::Share& share : master_.shares()) {
    if (std::ssize(routes) == legs_.vehicles()) break;
    std::vector<int> stops;
    for (const int stop : *share.stops) {
      if (!isVisited[stop]) stops.push_back(stop);
      isVisited[stop] = true;
    }
    if (!stops.empty()) routes.push_back(legs_.pointsOf(stops));
  }
  record_.offer(routes);
}

bool BranchAndPrice::rulesOutCycles() {
  const double bound = tree_.currentBound();
  const bool hasPaid = boundAtGrowth_ - bound > 0.03 * (bound - record_.needed());
  if (!(hasPaid && tree_.isAtRoot()) && !fractions().empty()) return false;
  std::vector<std::vector<int>> routes;
  for (const Master::Share& share : master_.shares()) routes.push_back(*share.stops);
  if (!memory_.ruleOutCycles(routes)) return false;
  boundAtGrowth_ = bound;
  master_.restrictTo(tree_.current().graph, memory_);
  searchWith(Care::Hasty);
  return true;
}

std::vector<Fraction> BranchAndPrice::fractions() const {
  std::map<int, double> values;
  for (const auto& [stops, value] : master_.shares()) {
    int before = -1;
    for (const int stop : *stops) {
      values[stop * legs_.size() + stop] += value;
      if (before >= 0)
        values[std::min(before, stop) * legs_.size() + std::max(before, stop)] += value;
      before = stop;
    }
  }
  std::vector<Fraction> fractions;
  for (const auto& [variable, value] : values) {
    const Part part = partOf(variable);
    const double weight = part.isVisit() ? legs_[part.one].worth : 0.1;
    if (isFraction(value)) fractions.push_back({variable, value, value * (1 - value) * weight});
  }
  return fractions;
}

void BranchAndPrice::branch() {
  const auto variable = chooser_.choose(fractions(), kBranchTrials, [&](int tried, bool isTaken) {
    return master_.lossOf(partOf(tried), isTaken);
  });
  if (!variable || tree_.currentBound() == HUGE_VAL) return tree_.giveUp();
  const Part part = partOf(*variable);
  const auto parent = std::make_shared<const Master::Snapshot>(
      master_.snapshot(tree_.size() < 500 ? 2 * legs_.size() : 0));
  Case without{tree_.current().graph, parent, {}};
  if (part.isVisit()) {
    without.graph.removeStop(part.one);
  } else {
    without.graph.remove(part.one, part.other);
    without.graph.remove(part.other, part.one);
  }
  tree_.split(std::move(without), {tree_.current().graph, parent, {part}});
}

}  // namespace toplab::bound
