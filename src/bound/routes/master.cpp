#include "bound/routes/master.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "bound/rounding.hpp"

namespace toplab::bound {

int Part::countIn(const std::vector<int>& stops) const {
  if (isVisit()) return static_cast<int>(std::ranges::count(stops, one));
  int count = 0;
  for (size_t at = 1; at < stops.size(); ++at) {
    count += std::minmax(stops[at - 1], stops[at]) == std::minmax(one, other) ? 1 : 0;
  }
  return count;
}

Master::Master(const Legs& legs, double totalWorth, Effort& effort)
    : legs_(legs), penalty_(4 * (totalWorth + 1)), simplex_(effort) {
  restore({});
}

Column Master::columnOf(const Choice& choice) const {
  if (choice.stops.empty()) {
    return {.profit = -penalty_, .upper = HUGE_VAL, .terms = {{choice.standsInAt, 1}}};
  }
  Column column{.upper = HUGE_VAL};
  std::vector<int> sorted = choice.stops;
  std::ranges::sort(sorted);
  for (const int stop : sorted) {
    column.profit += legs_[stop].worth;
    if (column.terms.empty() || column.terms.back().row != stop) column.terms.push_back({stop, 0});
    ++column.terms.back().factor;
  }
  int row = legs_.size();
  column.terms.push_back({row, 1});
  for (const Part& leg : demands_) {
    if (leg.isVisit()) continue;
    ++row;
    if (const int count = leg.countIn(choice.stops)) column.terms.push_back({row, 1.0 * count});
  }
  return column;
}

std::vector<size_t> Master::columnsWorthKeeping(size_t mostIdle) const {
  std::vector<size_t> kept;
  std::vector<std::pair<double, size_t>> idle;
  for (size_t index = 0; index < choices_.size(); ++index) {
    const Column& column = programme_.columns[index];
    if (column.place == Place::Basic) {
      kept.push_back(index);
    } else if (choices_[index].stops.empty()) {
      idle.emplace_back(-HUGE_VAL, index);
      ++mostIdle;
    } else if (column.upper > 0) {
      idle.emplace_back(-programme_.reducedProfit(column), index);
    }
  }
  std::ranges::sort(idle);
  idle.resize(std::min(idle.size(), mostIdle));
  for (const auto& [loss, index] : idle) kept.push_back(index);
  return kept;
}

Master::Snapshot Master::snapshot(size_t mostIdleRoutes) const {
  Snapshot snapshot{.demands = demands_, .prices = prices()};
  for (const size_t index : columnsWorthKeeping(mostIdleRoutes)) {
    snapshot.choices.push_back(choices_[index]);
  }
  for (const Row& row : programme_.rows) snapshot.rowPlaces.push_back(row.place);
  return snapshot;
}

void Master::restore(const Snapshot& snapshot) {
  programme_ = {.rows = std::vector<Row>(legs_.size(), {-HUGE_VAL, 1})};
  programme_.rows.push_back({-HUGE_VAL, 1.0 * legs_.vehicles()});
  demands_.clear();
  for (const Part& part : snapshot.demands) addRowFor(part);
  int basicColumns = 0;
  for (size_t row = 0; row < snapshot.rowPlaces.size(); ++row) {
    programme_.rows[row].place = snapshot.rowPlaces[row];
    basicColumns += snapshot.rowPlaces[row] == Place::Basic ? 0 : 1;
  }
  choices_ = snapshot.choices;
  for (const Choice& choice : choices_) {
    programme_.columns.push_back(columnOf(choice));
    if (basicColumns-- > 0) programme_.columns.back().place = Place::Basic;
  }
}

int Master::addRowFor(const Part& part) {
  demands_.push_back(part);
  if (part.isVisit()) {
    programme_.rows[part.one].lower = 1;
    return part.one;
  }
  programme_.rows.push_back({1, 1});
  return static_cast<int>(programme_.rows.size()) - 1;
}

void Master::demand(const Part& part) {
  const int row = addRowFor(part);
  for (size_t index = 0; index < choices_.size() && !part.isVisit(); ++index) {
    const int count = part.countIn(choices_[index].stops);
    if (count > 0) programme_.columns[index].terms.push_back({row, 1.0 * count});
  }
  programme_.columns.push_back(columnOf(choices_.emplace_back(Choice{.standsInAt = row})));
}

void Master::add(const std::vector<int>& stops) {
  programme_.columns.push_back(columnOf(choices_.emplace_back(Choice{stops})));
}

bool Master::addGainful(const std::vector<std::vector<int>>& routes, size_t most) {
  std::set<std::vector<std::pair<int, double>>> added;
  for (const std::vector<int>& stops : routes) {
    if (added.size() == most) break;
    Choice choice{stops};
    Column column = columnOf(choice);
    if (programme_.reducedProfit(column) < 2e-9) continue;
    std::vector<std::pair<int, double>> key;
    key.reserve(column.terms.size());
    for (const Term& term : column.terms) key.emplace_back(term.row, term.factor);
    if (!added.insert(std::move(key)).second) continue;
    choices_.push_back(std::move(choice));
    programme_.columns.push_back(std::move(column));
  }
  return !added.empty();
}

void Master::restrictTo(const RouteGraph& graph, const Memory& memory) {
  for (size_t index = 0; index < choices_.size(); ++index) {
    const std::vector<int>& stops = choices_[index].stops;
    if (stops.empty() || (graph.allows(stops) && memory.allows(stops))) continue;
    programme_.columns[index].upper = 0;
  }
}

double Master::solve() {
  const auto rows = programme_.rows.size();
  if (!choices_.empty()) simplex_.solve(programme_);
  if (choices_.size() > 5 * rows) {
    std::vector<Column> columns;
    std::vector<Choice> choices;
    for (const size_t index : columnsWorthKeeping(5 * rows / 2)) {
      columns.push_back(std::move(programme_.columns[index]));
      choices.push_back(std::move(choices_[index]));
    }
    programme_.columns = std::move(columns);
    choices_ = std::move(choices);
  }
  return programme_.profit();
}

std::vector<double> Master::prices() const {
  std::vector<double> prices;
  prices.reserve(programme_.rows.size());
  for (const Row& row : programme_.rows) prices.push_back(row.price);
  return prices;
}

Gains Master::gainsAt(const std::vector<double>& prices) const {
  Gains gains;
  for (int stop = 0; stop < legs_.size(); ++stop) {
    gains.ofStops.push_back(legs_[stop].worth - prices[stop]);
  }
  int row = legs_.size();
  for (const Part& leg : demands_) {
    if (!leg.isVisit()) gains.ofLinks.push_back({leg.one, leg.other, -prices[++row]});
  }
  return gains;
}

// The margin also covers the rounding of the routes' gains, which are sums of the same parts.
double Master::worthBeyondGains(const std::vector<double>& prices) const {
  UpperSum worth;
  for (int row = 0; row < std::ssize(prices); ++row) {
    if (row == legs_.size()) continue;
    const double size = std::abs(prices[row]) + (row < legs_.size() ? legs_[row].worth : 0);
    worth.add(programme_.rows[row].worthAt(prices[row]), 2 * size);
  }
  return worth.value();
}

std::vector<Master::Share> Master::shares() const {
  std::vector<Share> shares;
  for (size_t index = 0; index < choices_.size(); ++index) {
    const double value = programme_.columns[index].value;
    if (value > 1e-7 && !choices_[index].stops.empty())
      shares.push_back({&choices_[index].stops, value});
  }
  std::ranges::stable_sort(shares, std::greater(), &Share::value);
  return shares;
}

double Master::lossOf(const Part& part, bool isTaken) {
  constexpr int kTrialSteps = 40;
  LinearProgramme trial = programme_;
  const int row = static_cast<int>(trial.rows.size());
  if (isTaken) trial.rows.push_back({1, HUGE_VAL});
  for (size_t index = 0; index < choices_.size(); ++index) {
    const int count = part.countIn(choices_[index].stops);
    if (count > 0 && isTaken) trial.columns[index].terms.push_back({row, 1.0 * count});
    if (count > 0 && !isTaken) trial.columns[index].upper = 0;
  }
  if (simplex_.solve(trial, kTrialSteps) == Simplex::End::Infeasible) return penalty_;
  return programme_.profit() - trial.profit();
}

}  // namespace toplab::bound
