#include "diversity/measure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "model/error.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

constexpr std::array kMeasures{
    MeasureInfo{Measure::Difference, "difference", "Difference",
                "The paper's measure: points that two solutions do not have in matching routes."},
    MeasureInfo{Measure::Normalised, "normalised", "Normalised difference",
                "The difference as a share of the points visited, so long routes gain nothing."},
    MeasureInfo{Measure::Edges, "edges", "Edges not in common",
                "The share of the two solutions' legs that only one of them travels."},
    MeasureInfo{Measure::Jaccard, "jaccard", "Jaccard distance",
                "The share of the visited points that only one of the two solutions visits."},
};

double shareOf(double part, double whole) { return whole == 0 ? 0 : part / whole; }

}  // namespace

std::span<const MeasureInfo> measures() { return kMeasures; }

const MeasureInfo& infoOf(Measure measure) { return kMeasures.at(static_cast<size_t>(measure)); }

Measure parseMeasure(std::string_view id) {
  for (const MeasureInfo& info : kMeasures) {
    if (id == info.id) return info.measure;
  }
  throw InputError(fmt::format(
      "There is no measure \"{}\". The measures are difference, normalised, edges and jaccard.",
      id));
}

double normalised(double difference, int visitsOfBoth) {
  return shareOf(difference, visitsOfBoth / 2.0);
}

std::vector<Edge> edgesOf(const Instance& instance, const Routes& routes) {
  std::vector<Edge> edges;
  for (const Route& route : routes) {
    const std::vector<int> stops = stopsOf(instance, route);
    for (size_t leg = 1; leg < stops.size(); ++leg) {
      edges.emplace_back(std::minmax(stops[leg - 1], stops[leg]));
    }
  }
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

Distances::Distances(const Instance& instance, std::span<const Routes> population, Measure measure)
    : measure_(measure) {
  for (const Routes& routes : population) {
    if (measure == Measure::Edges) {
      edges_.push_back(edgesOf(instance, routes));
    } else {
      members_.emplace_back(routes, instance.size());
    }
  }
}

double Distances::between(int a, int b) {
  if (measure_ == Measure::Edges) return edgeDistance(a, b);
  if (measure_ == Measure::Jaccard) return jaccardDistance(a, b);
  const int visits = members_[a].visits() + members_[b].visits();
  const double difference = visits / 2.0 - matcher_.match(members_[a], members_[b]);
  return measure_ == Measure::Normalised ? normalised(difference, visits) : difference;
}

double Distances::edgeDistance(int a, int b) const {
  const std::vector<Edge>&x = edges_[a], &y = edges_[b];
  size_t common = 0;
  for (size_t i = 0, j = 0; i < x.size() && j < y.size();) {
    const bool xIsBehind = x[i] <= y[j], yIsBehind = y[j] <= x[i];
    common += xIsBehind && yIsBehind;
    i += xIsBehind;
    j += yIsBehind;
  }
  const auto total = static_cast<double>(x.size() + y.size());
  return shareOf(total - 2.0 * static_cast<double>(common), total);
}

double Distances::jaccardDistance(int a, int b) const {
  int common = 0;
  for (const Route& route : members_[a].routes()) {
    for (const int point : route) common += members_[b].routeOf(point) >= 0;
  }
  const int either = members_[a].visits() + members_[b].visits() - common;
  return shareOf(either - common, either);
}

double distanceBetween(const Instance& instance, const Routes& x, const Routes& y,
                       Measure measure) {
  const std::array pair{x, y};
  return Distances(instance, pair, measure).between(0, 1);
}

}  // namespace toplab
