#include "construct/best_ratio.hpp"

#include <algorithm>
#include <utility>

namespace toplab {
namespace {

// An unvisited point and its cheapest place that fits. When an insertion takes that place away, the
// old detour is still a lower bound, so a new place is sought only if the bound could get the point
// onto the list. That keeps a step linear in the number of points.
struct WaitingPoint {
  int point = 0;
  double score = 0;
  int route = -1;  // -1 when it fits nowhere.
  int follows = 0;
  double detour = -HUGE_VAL;
  bool isStale = true;

  // A point that costs nothing to visit ranks first, with a value that is still finite.
  double ratio() const { return score / std::max(detour, 1e-12); }
};

class RatioInsertion {
 public:
  RatioInsertion(const Instance& instance, std::vector<MeasuredRoute>& routes)
      : instance_(instance), routes_(routes) {
    const std::vector<bool> isVisited = visitedPoints(instance, routes);
    for (const int point : instance.reachable()) {
      const double score = instance.score(point);
      if (!isVisited[point] && score > 0) waiting_.push_back({point, score});
    }
  }

  // Best first; a tie goes to the point earlier in the file.
  const std::vector<WaitingPoint*>& bestFew(size_t count) {
    listed_.clear();
    for (WaitingPoint& waiting : waiting_) {
      const auto misses = [&] {
        return listed_.size() == count && waiting.ratio() <= listed_.back()->ratio();
      };
      if (waiting.isStale && !misses()) findPlace(waiting);
      if (waiting.route < 0 || misses()) continue;
      if (listed_.size() == count) listed_.pop_back();
      const auto isWorse = [&](const WaitingPoint* other) {
        return other->ratio() < waiting.ratio();
      };
      listed_.insert(std::find_if(listed_.begin(), listed_.end(), isWorse), &waiting);
    }
    return listed_;
  }

  void insert(const WaitingPoint& listed) {
    const WaitingPoint chosen = listed;
    waiting_.erase(waiting_.begin() + (&listed - waiting_.data()));
    MeasuredRoute& route = routes_[chosen.route];
    const int after = route.positionOf(chosen.follows);
    route.insert(after, chosen.point);
    for (WaitingPoint& waiting : waiting_) {
      if (waiting.route == chosen.route &&
          (waiting.follows == chosen.follows || !instance_.fits(route.length() + waiting.detour))) {
        waiting.isStale = true;
      }
      for (const int leg : {after, after + 1}) {
        offer(waiting, chosen.route, {leg, route.detour(leg, waiting.point, leg + 1)});
      }
    }
  }

 private:
  void findPlace(WaitingPoint& waiting) const {
    waiting = {waiting.point, waiting.score, -1, 0, HUGE_VAL, false};
    for (int route = 0; route < routes_.size(); ++route) {
      offer(waiting, route, routes_[route].cheapestPlace(waiting.point));
    }
  }

  void offer(WaitingPoint& waiting, int route, RoutePlace place) const {
    if (place.detour >= waiting.detour) return;
    if (!instance_.fits(routes_[route].length() + place.detour)) return;
    waiting.route = route;
    waiting.follows = routes_[route].stop(place.after);
    waiting.detour = place.detour;
    waiting.isStale = false;
  }

  const Instance& instance_;
  std::vector<MeasuredRoute>& routes_;
  std::vector<WaitingPoint> waiting_;
  std::vector<WaitingPoint*> listed_;
};

}  // namespace

std::vector<int> insertByBestRatio(const Instance& instance, std::vector<MeasuredRoute>& routes,
                                   int listSize, Random& random) {
  std::vector<int> inserted;
  // Without the triangle inequality an insertion can shorten a route, and so make room at places
  // that were ruled out before.
  for (bool hasMadeRoom = true; std::exchange(hasMadeRoom, false);) {
    RatioInsertion insertion(instance, routes);
    while (true) {
      const std::vector<WaitingPoint*>& list = insertion.bestFew(listSize);
      if (list.empty()) break;
      const WaitingPoint& chosen = *list[random.below(static_cast<int>(list.size()))];
      hasMadeRoom |= chosen.detour < -1e-12 * routes[chosen.route].length();
      inserted.push_back(chosen.point);
      insertion.insert(chosen);
    }
  }
  return inserted;
}

}  // namespace toplab
