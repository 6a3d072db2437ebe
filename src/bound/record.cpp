#include "bound/record.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>

#include "bound/rounding.hpp"
#include "model/validator.hpp"

namespace toplab::bound {

std::optional<Record::Divisor> Record::divisorOf(const std::vector<double>& scores) {
  for (const double denominator : {1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6}) {
    std::int64_t numerator = 0;
    const bool areWhole = std::ranges::all_of(scores, [&](double score) {
      const double whole = std::round(score * denominator);
      if (whole > 1e15 || whole / denominator != score) return false;
      numerator = std::gcd(numerator, static_cast<std::int64_t>(whole));
      return true;
    });
    if (areWhole) return Divisor{std::max(1.0, static_cast<double>(numerator)), denominator};
  }
  return std::nullopt;
}

Record::Record(const Instance& instance, const std::vector<int>& points,
               std::function<void(const Routes&)> onImprovement)
    : instance_(instance),
      onImprovement_(std::move(onImprovement)),
      scoreOfAll_(instance.baseScore()) {
  std::vector<double> scores;
  for (const int point : points) {
    if (instance.score(point) > 0) scores.push_back(instance.score(point));
    total_ += instance.score(point);
    // In the validator's order, so that routes which visit everything score exactly this.
    scoreOfAll_ += instance.score(point);
  }
  divisor_ = divisorOf(scores);
  step_ = divisor_ ? divisor_->numerator / divisor_->denominator
                   : std::min(1e-9 * total_, 1e-6 * std::ranges::min(scores));
  // A power of two, by which division is exact.
  if (total_ > 0) scale_ = std::ldexp(1.0, std::ilogb(total_ / static_cast<double>(scores.size())));
  needed_ = -1e-6;
}

void Record::offer(const Routes& routes) {
  Solution solution = evaluate(instance_, routes, "exact");
  if (!solution.valid() || (best_ && solution.score <= best_->score)) return;
  double score = 0;
  for (const Route& route : solution.routes) score += routeScore(instance_, route);
  needed_ = (score + step_ - kRoundingShare * total_) / scale_;
  best_ = std::move(solution);
  onImprovement_(best_->routes);
}

std::optional<double> Record::highestScore(double bound) const {
  if (bound < needed_) return best_ ? std::optional(best_->score) : std::nullopt;
  double score = std::max(0.0, bound * scale_) + kRoundingShare * total_;
  if (divisor_) score = std::floor(score / step_) * divisor_->numerator / divisor_->denominator;
  return std::max(std::min(instance_.baseScore() + score, scoreOfAll_), best_ ? best_->score : 0);
}

}  // namespace toplab::bound
