#include "construct/best_ratio.hpp"

#include <utility>

#include "construct/insertion_ranking.hpp"
#include "construct/planned_routes.hpp"

namespace toplab {

std::vector<int> insertByBestRatio(const Instance& instance, std::vector<MeasuredRoute>& routes,
                                   int listSize, Random& random) {
  std::vector<int> inserted;
  // Without the triangle inequality an insertion can shorten a route, and so make room at places
  // that were ruled out before.
  for (bool hasMadeRoom = true; std::exchange(hasMadeRoom, false);) {
    InsertionRanking ranking(instance, routes);
    while (true) {
      const std::vector<Insertion>& list = ranking.bestFew(listSize);
      if (list.empty()) break;
      const Insertion chosen = list[random.below(static_cast<int>(list.size()))];
      const MeasuredRoute& route = ranking.insert(chosen);
      hasMadeRoom |= chosen.detour < -1e-12 * route.length();
      inserted.push_back(chosen.point);
    }
    if (hasMadeRoom || !instance.hasRules()) continue;
    const Route way = sendByShortestWay(instance, routes);
    inserted.insert(inserted.end(), way.begin(), way.end());
    hasMadeRoom = !way.empty();
  }
  return inserted;
}

}  // namespace toplab
