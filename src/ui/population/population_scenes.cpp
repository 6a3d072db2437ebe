#include "ui/population/population_scenes.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace toplab::ui {
namespace {

// The rarest of more edges than these would be too faint to see.
constexpr size_t kMostEdgesDrawn = 6000;

void addOwnLegs(MapScene& scene, const Routes& routes, Colour colour, int litRoute,
                const std::vector<Edge>& otherEdges) {
  for (int index = 0; index < static_cast<int>(routes.size()); ++index) {
    const double opacity = litRoute >= 0 && index != litRoute ? 0.15 : 0.9;
    for (const Edge& edge : edgesOf(*scene.instance, {routes[index]})) {
      const bool isShared = std::binary_search(otherEdges.begin(), otherEdges.end(), edge);
      scene.legs.push_back(
          {edge.first,
           edge.second,
           {(isShared ? sharedColour() : colour).faded(opacity), isShared ? 4.5F : 2.2F, false}});
    }
  }
}

}  // namespace

Colour firstRunColour() { return palette().series(0); }
Colour secondRunColour() { return palette().series(1); }
Colour sharedColour() { return palette().text; }

void addUsage(MapScene& scene, const PopulationOverview& overview, int runs) {
  const auto colourOfShare = [](double share) {
    return mix(mix(palette().accent, palette().canvas, 0.75), palette().accent, share);
  };
  const std::span edges(overview.edgeUse);
  for (const EdgeUse& edge : edges.last(std::min(edges.size(), kMostEdgesDrawn))) {
    const Colour colour = palette().accent.faded(std::min(1.0, 0.04 + 1.1 * edge.share));
    scene.legs.push_back(
        {edge.from, edge.to, {colour, static_cast<float>(1 + 5 * edge.share), false}});
  }
  for (const int point : scene.instance->reachable()) {
    if (overview.pointUse[point] == 0) {
      scene.points[point] = {.fill = palette().canvas, .ring = palette().point, .ringWidth = 1};
      continue;
    }
    scene.points[point] = {.fill = colourOfShare(overview.pointUse[point]), .isProminent = true};
  }
  scene.legend = {{palette().canvas, "Never"},
                  {colourOfShare(0.1), "10%"},
                  {colourOfShare(0.5), "50%"},
                  {colourOfShare(1), "Every run"}};
  scene.describePoint = [&overview, runs](int point) {
    return fmt::format("Visited in {:.0f} of {} runs", overview.pointUse[point] * runs, runs);
  };
}

void addPair(MapScene& scene, const Population& population, RunPair runs, const Highlight& lit) {
  const Instance& instance = *scene.instance;
  const Routes& x = population.solutions[runs.first].routes;
  const Routes& y = population.solutions[runs.second].routes;
  addOwnLegs(scene, x, firstRunColour(), lit.route, edgesOf(instance, y));
  addOwnLegs(scene, y, secondRunColour(), lit.otherRoute, edgesOf(instance, x));

  const IndexedRoutes inX(x, instance.size()), inY(y, instance.size());
  for (const int point : instance.reachable()) {
    const auto isIn = [&](const IndexedRoutes& routes, int litRoute) {
      return litRoute >= 0 ? routes.routeOf(point) == litRoute : routes.routeOf(point) >= 0;
    };
    const bool isInX = isIn(inX, lit.route), isInY = isIn(inY, lit.otherRoute);
    if (!isInX && !isInY) continue;
    const Colour colour = isInX && isInY ? sharedColour()
                          : isInX        ? firstRunColour()
                                         : secondRunColour();
    scene.points[point] = {.fill = colour, .isProminent = true};
  }
  scene.legend = {{firstRunColour(), fmt::format("Run {}", runs.first + 1)},
                  {secondRunColour(), fmt::format("Run {}", runs.second + 1)},
                  {sharedColour(), "Both"}};
  scene.describePoint = [inX, inY, runs](int point) {
    const auto whereIn = [&](int run, const IndexedRoutes& routes) {
      const int route = routes.routeOf(point);
      return fmt::format("Run {}: {}", run + 1,
                         route < 0 ? "not visited" : fmt::format("route {}", route + 1));
    };
    return whereIn(runs.first, inX) + '\n' + whereIn(runs.second, inY);
  };
}

}  // namespace toplab::ui
