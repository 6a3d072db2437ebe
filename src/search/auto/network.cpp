#include "search/auto/network.hpp"

namespace toplab::annealing {
namespace {

// Lengths are kept by adding and subtracting. This covers what rounding gathers on the way.
constexpr double kDriftMargin = 1e-11;

}  // namespace

Network::Network(const Instance& instance, std::vector<int> points)
    : instance_(instance),
      customers_(static_cast<int>(points.size())),
      routes_(std::min(instance.vehicles(), customers_)),
      nodes_(customers_ + 2 * routes_),
      perBudget_(1 / std::max(instance.tmax(), 1e-100)),
      limit_(instance.lengthLimit() * perBudget_ * (1 - kDriftMargin)),
      emptyLength_(std::min(limit_, instance.cost(instance.start(), instance.end()) * perBudget_)),
      points_(std::move(points)) {
  double total = 0;
  for (const int point : points_) total += instance.score(point);
  for (const int point : points_) scores_.push_back(instance.score(point) / total * customers_);
  scores_.resize(nodes_);
  points_.insert(points_.end(), routes_, instance.start());
  points_.insert(points_.end(), routes_, instance.end());
  if (isOnTheEarth(instance.metric()) && nodes_ <= kMostTabulatedNodes) table_ = tabulate<double>();
}

Routes Network::toNodes(const Routes& routesOfPoints) const {
  std::vector<int> nodeOf(instance_.size(), -1);
  for (int node = 0; node < customers_; ++node) nodeOf[points_[node]] = node;
  Routes routes;
  for (const Route& points : routesOfPoints) {
    Route route;
    for (const int point : points) {
      if (nodeOf[point] >= 0) route.push_back(nodeOf[point]);
    }
    if (!route.empty()) routes.push_back(std::move(route));
  }
  routes.resize(routes_);
  return routes;
}

Routes Network::toPoints(Routes routesOfNodes) const {
  for (Route& route : routesOfNodes) {
    for (int& stop : route) stop = points_[stop];
  }
  return routesOfNodes;
}

}  // namespace toplab::annealing
