#include "jobs/solve/shift_plan.hpp"

#include <algorithm>
#include <utility>

#include "search/auto/network.hpp"

namespace toplab {
namespace {

// Only to put both kinds of allowance on one scale.
constexpr double kIterationsInSecond = 250'000;
// Each shift sets its search up anew, which should take a small part of it.
constexpr double kShortestMeanShift = 0.2;
constexpr double kShiftSecondsForPoint = 6e-5;
constexpr double kMostShiftsInEpoch = 8;
constexpr double kEpochSecondsForPoint = 0.1;
constexpr double kMostEpochs = 1e6;

}  // namespace

std::optional<ShiftPlan> ShiftPlan::of(const SolveRequest& stage) {
  const Instance& instance = *stage.instance;
  const auto points = static_cast<double>(instance.reachable().size());
  if (stage.workers < 2 || stage.method.heuristic != Heuristic::Automatic ||
      !annealing::Network::mayBeLarge(instance, instance.reachable().size())) {
    return std::nullopt;
  }
  const double seconds =
      stage.seconds ? *stage.seconds : static_cast<double>(*stage.iterations) / kIterationsInSecond;
  const double epochs =
      std::min(kMostEpochs, std::ceil(seconds / (kEpochSecondsForPoint * points)));
  const double shifts = std::min(
      kMostShiftsInEpoch, seconds / epochs / (kShortestMeanShift + kShiftSecondsForPoint * points));
  if (shifts < 2) return std::nullopt;
  return ShiftPlan(static_cast<int>(epochs),
                   annealing::endsOfShifts(static_cast<int>(shifts), instance.vehicles()),
                   stage.workers);
}

double ShiftPlan::end() const { return isApart_ ? 1 : (epoch_ + ends_[shift_]) / epochs_; }

std::optional<annealing::Shift> ShiftPlan::shiftOf(int worker) const {
  if (isApart_) return std::nullopt;
  return annealing::Shift{shift_ == 0 ? 0 : ends_[shift_ - 1], ends_[shift_], worker,
                          static_cast<int>(found_.size()), pooled_};
}

bool ShiftPlan::advance() {
  begin_ = end();
  if (begin_ >= 1) return false;
  pooled_ = annealing::pooledFindings(
      std::move(pooled_), std::exchange(found_, std::vector<annealing::Findings>(found_.size())));
  // The search was of another kind, as it is while required points are missed.
  isApart_ = pooled_.elite.empty();
  if (++shift_ < ends_.size()) return true;
  ++epoch_;
  shift_ = 0;
  pooled_ = {};
  return true;
}

}  // namespace toplab
