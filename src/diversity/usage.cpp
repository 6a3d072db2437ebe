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
  for (const Edge& edge : edges) {
    if (usage.edges.empty() || usage.edges.back().first != edge) usage.edges.emplace_back(edge, 0);
    ++usage.edges.back().second;
  }
  const auto members = static_cast<double>(population.size());
  for (double& count : usage.points) count /= members;
  for (auto& [edge, count] : usage.edges) count /= members;
  std::stable_sort(usage.edges.begin(), usage.edges.end(),
                   [](const auto& a, const auto& b) { return a.second < b.second; });
  return usage;
}

}  // namespace toplab
