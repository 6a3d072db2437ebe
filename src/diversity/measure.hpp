#pragma once

#include <span>
#include <string_view>

#include "diversity/point_count.hpp"
#include "model/instance.hpp"

namespace toplab {

enum class Measure { Difference, Normalised, Edges, Jaccard };

struct MeasureInfo {
  Measure measure;
  const char* id;
  const char* name;
  const char* summary;
};

std::span<const MeasureInfo> measures();
const MeasureInfo& infoOf(Measure measure);
/// Throws InputError on an unknown id.
Measure parseMeasure(std::string_view id);

/// A difference as a share of the mean number of points that the two solutions visit.
double normalised(double difference, int visitsOfBoth);

/// A leg of a route.
using Edge = std::pair<int, int>;
/// Direction counts with windows or an asymmetric matrix. Otherwise the lower point comes first.
Edge edgeOf(const Instance& instance, int from, int to);
/// The distinct legs of the routes, those at the depots included, in ascending order.
std::vector<Edge> edgesOf(const Instance& instance, const Routes& routes);

/// Measures how far apart the members of a population are.
class Distances {
 public:
  /// The population must outlive this.
  Distances(const Instance& instance, std::span<const Routes> population, Measure measure);

  double between(int a, int b);

 private:
  double setDistance(int a, int b);

  Measure measure_;
  std::vector<IndexedRoutes> members_;
  RouteMatcher matcher_;
  std::vector<std::vector<int>> sets_;  // Each member's points, or its edges by number.
  std::vector<int> markedBy_;           // For each of those, the last marked member that has it.
  int marked_ = -1;
};

double distanceBetween(const Instance& instance, const Routes& x, const Routes& y, Measure measure);

}  // namespace toplab
