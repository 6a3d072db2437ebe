#pragma once

#include <string>
#include <tuple>
#include <vector>

namespace toplab {

/// The points that one vehicle visits, in order, without the depots. Empty when it is unused.
using Route = std::vector<int>;
/// What an algorithm returns: at most one route a vehicle.
using Routes = std::vector<Route>;

/// Routes with the validator's findings. Only model/validator.hpp makes these.
struct Solution {
  std::string method;  ///< Where it came from: "h2", "auto", a file's name.
  Routes routes;       ///< At least one for each vehicle.
  double score = 0;
  std::vector<double> lengths;
  std::vector<double> routeScores;
  std::vector<std::string> violations;
  std::vector<int> missed;  ///< The required points that no route visits. Each is a violation.

  bool valid() const { return violations.empty(); }
  /// Valid but for required points that it misses. The best that a solver finds may be only this.
  bool canBeDriven() const { return violations.size() == missed.size(); }

  double totalLength() const {
    double total = 0;
    for (const double length : lengths) total += length;
    return total;
  }

  /// Ranks by fewer missed required points, then by score, then by length.
  bool betterThan(const Solution& other) const {
    if (missed.size() != other.missed.size()) return missed.size() < other.missed.size();
    return score != other.score ? score > other.score : totalLength() < other.totalLength();
  }

  bool operator==(const Solution&) const = default;
  static auto fields(auto& s) {
    return std::tie(s.method, s.routes, s.score, s.lengths, s.routeScores, s.violations, s.missed);
  }
};

inline int countVisits(const Routes& routes) {
  int count = 0;
  for (const Route& route : routes) count += static_cast<int>(route.size());
  return count;
}

}  // namespace toplab
