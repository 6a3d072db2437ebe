#include "diversity/usage.hpp"

#include <algorithm>

namespace toplab {

Usage usageOf(const Instance& instance, std::span<const Routes> population) {
  Usage usage{.points = std::vector<double>(instance.size())};
  if (population.empty()) return usage;
  std::vector<Edge> edges;
  for (const Routes& routes : population) {
    for (const Route& route : routes) {
      for (const int point : route) ++usage.points[point];
    }
    const std::vector<Edge> own = edgesOf(instance, routes);
    edges.insert(edges.end(), own.begin(), own.end());
  }
  std::sort(edges.begin(), edges.end());
  for (size_t index = 0; index < edges.size(); ++index) {
    const bool isNew = index == 0 || edges[index] != edges[index - 1];
    if (isNew) usage.edges.push_back({edges[index].first, edges[index].second});
    ++usage.edges.back().share;
  }
  const auto members = static_cast<double>(population.size());
  for (double& count : usage.points) count /= members;
  for (EdgeUse& edge : usage.edges) edge.share /= members;
  std::stable_sort(usage.edges.begin(), usage.edges.end(),
                   [](const EdgeUse& a, const EdgeUse& b) { return a.share < b.share; });
  return usage;
}

}  // namespace toplab
