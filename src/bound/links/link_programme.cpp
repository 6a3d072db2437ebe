#include "bound/links/link_programme.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "bound/rounding.hpp"

namespace toplab::bound {
namespace {

std::vector<int> firstVariables(const LinkGraph& graph, const Incidence& all,
                                const std::vector<std::vector<int>>& routes) {
  constexpr size_t kNearest = 5;
  const int depot = graph.legs().depot();
  std::vector<int> before(depot, -1), after(depot, -1);
  for (const std::vector<int>& route : routes) {
    for (size_t at = 0; at < route.size(); ++at) {
      before[route[at]] = at == 0 ? depot : route[at - 1];
      after[route[at]] = at + 1 == route.size() ? depot : route[at + 1];
    }
  }
  std::set<int> chosen;
  for (int stop = 0; stop < depot; ++stop) {
    chosen.insert(stop);
    std::vector<int> links = all[stop];
    std::ranges::stable_sort(links, {}, [&](int variable) { return graph.link(variable).cost; });
    for (size_t rank = 0; rank < links.size(); ++rank) {
      const int other = graph.link(links[rank]).other(stop);
      if (rank < kNearest || other == before[stop] || other == after[stop])
        chosen.insert(links[rank]);
    }
  }
  return {chosen.begin(), chosen.end()};
}

}  // namespace

LinkProgramme::LinkProgramme(const LinkGraph& graph, const std::vector<std::vector<int>>& routes,
                             double totalWorth, Effort& effort)
    : graph_(graph),
      effort_(effort),
      simplex_(effort),
      writer_(graph),
      totalWorth_(totalWorth),
      alive_(graph.variables()),
      columnOf_(graph.variables(), -1),
      states_(graph.variables()),
      reduced_(graph.variables()) {
  std::iota(alive_.begin(), alive_.end(), 0);
  aliveLinks_ = graph.incidenceOf(alive_);
  addColumns(firstVariables(graph, aliveLinks_, routes));

  const std::vector<int> all(alive_.begin(), alive_.begin() + graph.stops());
  for (const int stop : all) {
    addRow({Constraint::Kind::Degree, {stop}});
    if (!graph.legs().isSymmetric()) addRow({Constraint::Kind::Balance, {stop}});
  }
  if (graph.legs().isSymmetric()) addRow({Constraint::Kind::Balance, all});
  addRow({Constraint::Kind::Fleet, all});
  addRow({Constraint::Kind::Length, all});
  lastingRows_ = constraints_.size();
}

void LinkProgramme::addColumns(const std::vector<int>& variables) {
  for (const int variable : variables) {
    columnOf_[variable] = static_cast<int>(variableOf_.size());
    variableOf_.push_back(variable);
    programme_.columns.push_back({.profit = graph_.worth(variable)});
    setLimits(columnOf_[variable]);
  }
  const Incidence added = graph_.incidenceOf(variables);
  for (int row = 0; row < std::ssize(constraints_); ++row) {
    for (const auto& [variable, factor] : writer_.entriesOf(constraints_[row], added)) {
      if (graph_.isVisit(variable)) continue;
      programme_.columns[columnOf_[variable]].terms.push_back({row, factor});
    }
  }
  present_ = graph_.incidenceOf(variableOf_);
}

void LinkProgramme::addRow(const Constraint& constraint) {
  const int row = static_cast<int>(constraints_.size());
  for (const auto& [variable, factor] : writer_.entriesOf(constraint, present_)) {
    programme_.columns[columnOf_[variable]].terms.push_back({row, factor});
  }
  programme_.rows.push_back(writer_.limitsOf(constraint));
  constraints_.push_back(constraint);
  idleRounds_.push_back(0);
}

void LinkProgramme::setLimits(int column) {
  const State state = states_[variableOf_[column]];
  programme_.columns[column].lower = state == State::In ? 1 : 0;
  programme_.columns[column].upper = state == State::Out ? 0 : 1;
}

void LinkProgramme::restrictTo(const std::vector<Fixing>& fixings) {
  for (const int variable : alive_) states_[variable] = State::Free;
  std::vector<int> absent;
  for (const auto& [variable, isTaken] : fixings) {
    states_[variable] = isTaken ? State::In : State::Out;
    if (isTaken && columnOf_[variable] < 0) absent.push_back(variable);
  }
  if (!absent.empty()) addColumns(absent);
  for (int column = 0; column < std::ssize(variableOf_); ++column) setLimits(column);
}

// Nothing at all always fits. The prices then either prove that the fixings leave no routes, or
// point to the links that are lacking.
void LinkProgramme::solveWithForcedOnesAtAPrice() {
  const double bonus = 100 * (totalWorth_ + 1);
  for (Column& column : programme_.columns) column.profit += bonus * std::exchange(column.lower, 0);
  simplex_.solve(programme_);
  for (int column = 0; column < std::ssize(variableOf_); ++column) {
    programme_.columns[column].profit = graph_.worth(variableOf_[column]);
    setLimits(column);
  }
}

double LinkProgramme::solve() {
  if (simplex_.solve(programme_) == Simplex::End::Infeasible) solveWithForcedOnesAtAPrice();
  for (size_t row = lastingRows_; row < constraints_.size(); ++row) {
    idleRounds_[row] = programme_.rows[row].place == Place::Basic ? idleRounds_[row] + 1 : 0;
  }
  return priceAll();
}

// For any prices, the rows' limits and the variables' best use of what is left bound the profit.
double LinkProgramme::priceAll() {
  UpperSum bound;
  double largestPart = 0;
  for (const int variable : alive_) reduced_[variable] = graph_.worth(variable);
  for (size_t index = 0; index < constraints_.size(); ++index) {
    const Row& row = programme_.rows[index];
    if (row.price == 0) continue;
    const auto& entries = writer_.entriesOf(constraints_[index], aliveLinks_);
    double largestFactor = 0;
    for (const auto& [variable, factor] : entries) {
      reduced_[variable] -= factor * row.price;
      largestFactor = std::max(largestFactor, std::abs(factor));
    }
    bound.add(row.worthAt(row.price));
    largestPart += largestFactor * std::abs(row.price);
    effort_.add(2 * entries.size());
  }
  for (const int variable : alive_) {
    const State state = states_[variable];
    if (state == State::In || (state == State::Free && reduced_[variable] > 0)) {
      bound.add(reduced_[variable]);
    }
  }
  // Routes take at most three variables a stop, and each reduced profit is off by no more than a
  // rounding of its parts for each row.
  const double roundings =
      3.0 * graph_.stops() * static_cast<double>(constraints_.size()) * 0x1p-52;
  return bound.value() + roundings * (largestPart + totalWorth_);
}

Support LinkProgramme::support() const {
  Support support;
  for (size_t column = 0; column < variableOf_.size(); ++column) {
    const double value = programme_.columns[column].value;
    if (graph_.isVisit(variableOf_[column])) {
      support.visits.push_back(value);
    } else if (value > 1e-6) {
      support.links.push_back({variableOf_[column], value});
    }
  }
  return support;
}

bool LinkProgramme::addGainfulLinks() {
  std::vector<int> gainful;
  for (const int variable : alive_) {
    if (columnOf_[variable] < 0 && states_[variable] == State::Free && reduced_[variable] > 2e-9) {
      gainful.push_back(variable);
    }
  }
  if (gainful.empty()) return false;
  std::ranges::stable_sort(gainful, std::greater(), [&](int link) { return reduced_[link]; });
  gainful.resize(std::min<size_t>(gainful.size(), 20 + graph_.stops()));
  addColumns(gainful);
  return true;
}

bool LinkProgramme::addBrokenCuts(const std::vector<Constraint>& cuts) {
  std::set<Constraint> added;
  for (const Constraint& cut : cuts) {
    double value = 0;
    for (const auto& [variable, factor] : writer_.entriesOf(cut, present_)) {
      value += factor * programme_.columns[columnOf_[variable]].value;
    }
    if (value > writer_.limitsOf(cut).upper + 1e-3 && added.insert(cut).second) addRow(cut);
  }
  return !added.empty();
}

void LinkProgramme::dropIdle() {
  constexpr int kMostIdleRounds = 6;
  std::vector<bool> isDropped;
  size_t kept = 0;
  for (size_t row = 0; row < constraints_.size(); ++row) {
    isDropped.push_back(idleRounds_[row] > kMostIdleRounds);
    if (isDropped.back()) continue;
    std::swap(constraints_[kept], constraints_[row]);
    idleRounds_[kept++] = idleRounds_[row];
  }
  constraints_.resize(kept);
  idleRounds_.resize(kept);
  programme_.eraseRows(isDropped);

  const size_t mostColumns = 8 * graph_.stops();
  if (variableOf_.size() <= mostColumns) return;
  std::vector<double> gains;
  gains.reserve(variableOf_.size());
  for (const int variable : variableOf_) gains.push_back(reduced_[variable]);
  std::ranges::nth_element(gains, gains.begin() + 5 * graph_.stops(), std::greater());
  const double leastGain = std::min(gains[5 * graph_.stops()], -1e-6);
  kept = 0;
  for (size_t column = 0; column < variableOf_.size(); ++column) {
    const int variable = variableOf_[column];
    const bool isIdle = !graph_.isVisit(variable) && states_[variable] != State::In &&
                        programme_.columns[column].place == Place::AtLower &&
                        reduced_[variable] < leastGain;
    columnOf_[variable] = isIdle ? -1 : static_cast<int>(kept);
    if (isIdle) continue;
    std::swap(programme_.columns[kept], programme_.columns[column]);
    variableOf_[kept++] = variable;
  }
  programme_.columns.resize(kept);
  variableOf_.resize(kept);
  present_ = graph_.incidenceOf(variableOf_);
}

std::vector<Fixing> LinkProgramme::fixingsWithin(double room, bool includesLinks) const {
  std::vector<Fixing> fixings;
  for (const int variable : alive_) {
    if (!includesLinks && !graph_.isVisit(variable)) break;
    if (states_[variable] == State::Free && std::abs(reduced_[variable]) > room) {
      fixings.push_back({variable, reduced_[variable] > 0});
    }
  }
  return fixings;
}

void LinkProgramme::removeForGood(const std::vector<int>& links) {
  for (const int link : links) {
    states_[link] = State::Out;
    reduced_[link] = -HUGE_VAL;
    if (columnOf_[link] >= 0) setLimits(columnOf_[link]);
  }
  std::erase_if(alive_, [&](int variable) { return reduced_[variable] == -HUGE_VAL; });
  aliveLinks_ = graph_.incidenceOf(alive_);
}

double LinkProgramme::lossOf(Fixing fixing) {
  constexpr int kTrialSteps = 40;
  LinearProgramme trial = programme_;
  Column& fixed = trial.columns[columnOf_[fixing.variable]];
  fixed.lower = fixed.upper = fixing.isTaken ? 1 : 0;
  if (simplex_.solve(trial, kTrialSteps) == Simplex::End::Infeasible) return totalWorth_;
  return programme_.profit() - trial.profit();
}

}  // namespace toplab::bound
