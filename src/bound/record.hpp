#pragma once

#include <functional>
#include <optional>

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab::bound {

/// The best valid routes that are known, and what would beat them. A "worth" is a score without
/// the depots', in a unit that suits the linear programmes.
class Record {
 public:
  /// `points` are all that valid routes could visit. The instance must outlive this.
  Record(const Instance& instance, const std::vector<int>& points,
         std::function<void(const Routes&)> onImprovement);

  /// Keeps the routes if the validator passes them and they score more.
  void offer(const Routes& routes);
  const std::optional<Solution>& best() const { return best_; }

  double worthOf(int point) const { return instance_.score(point) / scale_; }
  double totalWorth() const { return total_ / scale_; }
  /// Better routes are worth at least this. Without valid routes, it is just below 0.
  double needed() const { return needed_; }
  /// The highest score that routes can have if better ones are worth at most `bound`. Nothing if
  /// that rules out all routes.
  std::optional<double> highestScore(double bound) const;

 private:
  /// All scores are whole multiples of numerator / denominator, a power of ten.
  struct Divisor {
    double numerator = 1, denominator = 1;
  };

  static std::optional<Divisor> divisorOf(const std::vector<double>& scores);

  const Instance& instance_;
  std::function<void(const Routes&)> onImprovement_;
  std::optional<Divisor> divisor_;
  double step_ = 0;   // The least gain that counts.
  double total_ = 0;  // Of the points alone.
  double scoreOfAll_ = 0;
  double scale_ = 1;
  double needed_ = 0;
  std::optional<Solution> best_;
};

}  // namespace toplab::bound
