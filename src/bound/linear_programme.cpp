#include "bound/linear_programme.hpp"

#include <parallel/HighsParallel.h>
#include <simplex/HEkk.h>

#include <algorithm>
#include <cmath>

namespace toplab::bound {
namespace {

HighsBasisStatus statusOf(Place place) {
  if (place == Place::Basic) return HighsBasisStatus::kBasic;
  return place == Place::AtUpper ? HighsBasisStatus::kUpper : HighsBasisStatus::kLower;
}

Place placeOf(HighsBasisStatus status) {
  if (status == HighsBasisStatus::kBasic) return Place::Basic;
  return status == HighsBasisStatus::kUpper ? Place::AtUpper : Place::AtLower;
}

// HiGHS minimises.
void load(const LinearProgramme& programme, HighsLp& lp) {
  lp.num_col_ = lp.a_matrix_.num_col_ = static_cast<HighsInt>(programme.columns.size());
  lp.num_row_ = lp.a_matrix_.num_row_ = static_cast<HighsInt>(programme.rows.size());
  for (const Column& column : programme.columns) {
    lp.col_cost_.push_back(-column.profit);
    lp.col_lower_.push_back(column.lower);
    lp.col_upper_.push_back(column.upper);
    for (const Term& term : column.terms) {
      lp.a_matrix_.index_.push_back(term.row);
      lp.a_matrix_.value_.push_back(term.factor);
    }
    lp.a_matrix_.start_.push_back(static_cast<HighsInt>(lp.a_matrix_.index_.size()));
  }
  for (const Row& row : programme.rows) {
    lp.row_lower_.push_back(row.lower);
    lp.row_upper_.push_back(row.upper);
  }
}

HighsBasis basisOf(const LinearProgramme& programme) {
  HighsBasis basis;
  for (const Column& column : programme.columns) basis.col_status.push_back(statusOf(column.place));
  for (const Row& row : programme.rows) basis.row_status.push_back(statusOf(row.place));
  return basis;
}

bool isWhole(const HighsBasis& basis) {
  return std::ranges::count(basis.col_status, HighsBasisStatus::kBasic) +
             std::ranges::count(basis.row_status, HighsBasisStatus::kBasic) ==
         std::ssize(basis.row_status);
}

void unload(HEkk& method, LinearProgramme& programme) {
  const HighsSolution solution = method.getSolution();
  const HighsBasis basis = method.getHighsBasis(method.lp_);
  const auto finite = [](double value) { return std::isfinite(value) ? value : 0; };
  for (size_t index = 0; index < programme.columns.size(); ++index) {
    programme.columns[index].place = placeOf(basis.col_status[index]);
    programme.columns[index].value = finite(solution.col_value[index]);
  }
  for (size_t index = 0; index < programme.rows.size(); ++index) {
    Row& row = programme.rows[index];
    row.place = placeOf(basis.row_status[index]);
    row.value = finite(solution.row_value[index]);
    row.price = -finite(solution.row_dual[index]);
    if (std::isinf(row.worthAt(row.price))) row.price = 0;
  }
}

}  // namespace

double LinearProgramme::profit() const {
  double sum = 0;
  for (const Column& column : columns) sum += column.profit * column.value;
  return sum;
}

double LinearProgramme::reducedProfit(const Column& column) const {
  double reduced = column.profit;
  for (const Term& term : column.terms) reduced -= term.factor * rows[term.row].price;
  return reduced;
}

void LinearProgramme::eraseRows(const std::vector<bool>& isDropped) {
  std::vector<int> numbers(rows.size());
  int kept = 0;
  for (size_t row = 0; row < rows.size(); ++row) {
    numbers[row] = kept;
    if (!isDropped[row]) rows[kept++] = rows[row];
  }
  rows.resize(kept);
  for (Column& column : columns) {
    std::erase_if(column.terms, [&](const Term& term) { return isDropped[term.row]; });
    for (Term& term : column.terms) term.row = numbers[term.row];
  }
}

struct Simplex::Engine {
  HighsOptions options;
  HighsTimer timer;
  HighsCallback callback;
  HEkk method;
};

Simplex::Simplex(Effort& effort) : effort_(effort), engine_(std::make_unique<Engine>()) {
  highs::parallel::initialize_scheduler(1);
  HighsOptions& options = engine_->options;
  options.output_flag = false;
  // Scores without a common divisor are proven to nine digits.
  options.primal_feasibility_tolerance = options.dual_feasibility_tolerance = 1e-9;
  options.simplex_strategy = kSimplexStrategyChoose;
  // Steepest edges would need their weights worked out anew for every small change.
  options.simplex_dual_edge_weight_strategy = kSimplexEdgeWeightStrategyDevex;
  engine_->callback.clear();
}

Simplex::~Simplex() = default;

Simplex::End Simplex::solve(LinearProgramme& programme, int mostSteps) {
  HEkk& method = engine_->method;
  method.clear();
  load(programme, method.lp_);
  method.setPointers(&engine_->callback, &engine_->options, &engine_->timer);
  method.initialiseEkk();
  if (const HighsBasis basis = basisOf(programme); isWhole(basis)) method.setBasis(basis);

  // A long solve goes in stretches, between which the allowance is looked at.
  constexpr int kStretch = 300;
  const std::uint64_t terms = method.lp_.a_matrix_.index_.size();
  const std::uint64_t stepUnits = 1000 + terms / 4 + 8 * programme.rows.size();
  for (int steps = 0; steps < mostSteps; steps = method.iteration_count_) {
    engine_->options.simplex_iteration_limit = std::min(mostSteps, steps + kStretch);
    const bool hasFailed = method.solve() == HighsStatus::kError;
    effort_.add((10 + method.iteration_count_ - steps) * stepUnits);
    if (hasFailed) return End::Unfinished;
    if (method.model_status_ != HighsModelStatus::kIterationLimit) break;
  }
  unload(method, programme);
  if (method.model_status_ == HighsModelStatus::kOptimal) return End::Optimum;
  return method.model_status_ == HighsModelStatus::kInfeasible ? End::Infeasible : End::Unfinished;
}

}  // namespace toplab::bound
