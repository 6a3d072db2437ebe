#include "diversity/measure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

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

Edge edgeOf(const Instance& instance, int from, int to) {
  const bool isDirected = instance.hasWindows() || instance.rules().asymmetry;
  return isDirected || from < to ? Edge(from, to) : Edge(to, from);
}

std::vector<Edge> edgesOf(const Instance& instance, const Routes& routes) {
  std::vector<Edge> edges;
  for (const Route& route : routes) {
    const std::vector<int> stops = stopsOf(instance, route);
    for (size_t leg = 1; leg < stops.size(); ++leg) {
      edges.push_back(edgeOf(instance, stops[leg - 1], stops[leg]));
    }
  }
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

Distances::Distances(const Instance& instance, std::span<const Routes> population, Measure measure)
    : measure_(measure) {
  std::unordered_map<int, int> edgeNumbers;
  for (const Routes& routes : population) {
    if (measure == Measure::Edges) {
      std::vector<int>& set = sets_.emplace_back();
      for (const auto& [from, to] : edgesOf(instance, routes)) {
        const int next = static_cast<int>(edgeNumbers.size());
        set.push_back(edgeNumbers.try_emplace(from * instance.size() + to, next).first->second);
      }
    } else if (measure == Measure::Jaccard) {
      std::vector<int>& set = sets_.emplace_back();
      for (const Route& route : routes) set.insert(set.end(), route.begin(), route.end());
    } else {
      members_.emplace_back(routes, instance.size());
    }
  }
  markedBy_.assign(std::max<size_t>(instance.size(), edgeNumbers.size()), -1);
}

double Distances::between(int a, int b) {
  if (!sets_.empty()) return setDistance(a, b);
  const int visits = members_[a].visits() + members_[b].visits();
  const double difference = visits / 2.0 - matcher_.match(members_[a], members_[b]);
  return measure_ == Measure::Normalised ? normalised(difference, visits) : difference;
}

// A matrix is filled row by row, so one marking of a's set serves a whole row.
double Distances::setDistance(int a, int b) {
  if (std::exchange(marked_, a) != a) {
    for (const int item : sets_[a]) markedBy_[item] = a;
  }
  int common = 0;
  for (const int item : sets_[b]) common += markedBy_[item] == a;
  const auto total = static_cast<double>(sets_[a].size() + sets_[b].size());
  return shareOf(total - 2 * common, measure_ == Measure::Edges ? total : total - common);
}

double distanceBetween(const Instance& instance, const Routes& x, const Routes& y,
                       Measure measure) {
  const std::array pair{x, y};
  return Distances(instance, pair, measure).between(0, 1);
}

}  // namespace toplab
