#pragma once

#include <algorithm>
#include <vector>

#include "model/measured_route.hpp"
#include "model/regions.hpp"

namespace toplab {

/// An unvisited point and its cheapest place that fits.
struct Insertion {
  static constexpr double kNoDetour = 1e-12;

  int point = 0;
  double score = 0;
  int leg = -1;  ///< The ranking's number for the place, or -1 when it fits nowhere.
  double detour = HUGE_VAL;

  /// A point that costs nothing to visit ranks first, with a value that is still finite.
  double ratio() const { return leg < 0 ? 0 : score / std::max(detour, kNoDetour); }
  /// A tie goes to the point earlier in the file.
  bool ranksAbove(const Insertion& other) const {
    return ratio() != other.ratio() ? ratio() > other.ratio() : point < other.point;
  }
};

/// Ranks the unvisited points that score by their score per detour, while the routes grow.
///
/// It does only the work that can change the top of the ranking. When an insertion takes a point's
/// place away, the old detour is still a lower bound; and a region hears of new legs only once they
/// could lift one of its points to the top.
class InsertionRanking {
 public:
  InsertionRanking(const Instance& instance, std::vector<MeasuredRoute>& routes);

  /// Best first. The list holds until the next call.
  const std::vector<Insertion>& bestFew(size_t count);
  /// In no order. Only before the first insertion.
  std::vector<Insertion> allThatFit();
  /// Makes an insertion of that list, and returns the route that took it.
  const MeasuredRoute& insert(Insertion chosen);

 private:
  struct RouteLeg {
    int route;
    int after;  // The position of `from`, kept up only under rules.
    int from, to;
    double length;
    bool isGone = false;
  };

  struct Waiting {
    Bounds bounds;
    bool isCrowd;  // All at one place, so that they tie in great numbers.
    std::vector<Insertion> points;
    double topScore = 0;
    double longestDetour = HUGE_VAL;
    double hope = HUGE_VAL;  // No ratio here is higher.
    int legsHeard = 0;
  };

  void addLeg(int route, int after);
  int& legAfter(int route, int position);
  bool hasRoom(int leg, double detour) const;
  bool fits(int point, int leg, double detour) const;
  /// Infinite when no point of the region could gain by the leg.
  double leastDetour(int leg, const Waiting& region) const;
  void hearOfNewLegs(Waiting& region);
  void offer(Insertion& waiting, int leg, double detour) const;
  bool joinCrowd(Insertion& waiting, const RouteLeg& old);
  void findPlace(Insertion& waiting);
  void listBestOf(Waiting& region, size_t count);

  const Instance& instance_;
  std::vector<MeasuredRoute>& routes_;
  std::vector<RouteLeg> legs_;  // All that there have been, oldest first.
  std::vector<int> legAfterPoint_, firstLegs_;
  std::vector<Waiting> regions_;
  std::vector<int> regionOf_;
  std::vector<Insertion> listed_;
  std::vector<std::pair<double, int>> newLegs_, hopes_;
};

}  // namespace toplab
