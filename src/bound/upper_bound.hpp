#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// Beyond so many points that routes could visit, the bound is a rough one.
inline constexpr size_t kMostPointsForProgrammes = 1'000;

struct BoundControl {
  /// As in SearchControl.
  std::function<double(std::uint64_t iterations)> spent;
  /// Gets each lower bound on the way.
  std::function<void(double bound)> onBound = [](double) {};
  /// Gets valid routes that score more than any before.
  std::function<void(const Routes&)> onImprovement = [](const Routes&) {};
};

struct BoundResult {
  /// No valid routes score more. Nothing when it is proven that there are no valid routes.
  std::optional<double> bound;
  std::optional<Routes> routes;  ///< The best valid ones, which may be those it started from.
  bool isOptimal = false;        ///< They score the bound.
  std::uint64_t iterations = 0;
};

/// Lowers an upper bound on the score until it meets the best routes, the allowance is spent, or
/// there is no way left to lower it. The better `start` is, the faster that goes; it may be empty.
BoundResult lowerUpperBound(const Instance& instance, const Routes& start,
                            const BoundControl& control);

}  // namespace toplab
