#include "search/auto/network.hpp"

namespace toplab::annealing {
namespace {

// Lengths are kept by adding and subtracting. This covers what rounding gathers on the way.
constexpr double kDriftMargin = 1e-11;
// Without it, routes that may be over the budget would leave all of their excess to one.
constexpr double kStiffnessWhenLarge = 30;

}  // namespace

Network::Network(const Instance& instance, std::vector<int> points, Aim aim)
    : instance_(instance),
      aim_(aim),
      customers_(static_cast<int>(points.size())),
      routes_(std::min(instance.vehicles(), customers_)),
      nodes_(customers_ + 2 * routes_),
      perBudget_(1 / std::max(instance.tmax(), 1e-100)),
      limit_(instance.lengthLimit() * perBudget_ * (1 - kDriftMargin)),
      emptyLength_(std::min(limit_, instance.cost(instance.start(), instance.end()) * perBudget_)),
      isDirected_(!instance.isSymmetric()),
      isReversible_(emptyLength_ < 0.1 && !instance.hasWindows() && !instance.endsAnywhere()),
      isRoundTrip_(isReversible_ && !isDirected_ && emptyLength_ == 0),
      points_(std::move(points)),
      isRequired_(nodes_) {
  points_.insert(points_.end(), routes_, instance.start());
  points_.insert(points_.end(), routes_, instance.end());
  if (instance.hasWindows()) readHours();
  hasGaps_ = findGaps();
  readScores();
  if (isLarge()) stiffness_ = kStiffnessWhenLarge;
  const bool isSlow = isOnTheEarth(instance.metric()) || hasWindows();
  if (isSlow && nodes_ <= kMostTabulatedNodes) table_ = tabulate<double>();
}

void Network::readScores() {
  double total = 0;
  for (int node = 0; node < customers_; ++node) {
    const Point& point = instance_.point(points_[node]);
    total += scores_.emplace_back(aim_ == Aim::Score ? point.score : point.required);
    // Where only they score, they need marking only among the others that bridge gaps.
    if (!point.required || (aim_ == Aim::Required && !hasGaps_)) continue;
    required_.push_back(node);
    isRequired_[node] = 1;
  }
  for (double& score : scores_) score = total > 0 ? score / total * customers_ : 0;
  scores_.resize(nodes_);
}

bool Network::findGaps() const {
  if (!instance_.hasRules() || instance_.metric() != Metric::Matrix) return false;
  for (int node = 0; node < customers_; ++node) {
    if (measure(head(0), node) + measure(node, tail(0)) > limit_) return true;
  }
  return instance_.rules().missingLegs;
}

void Network::readHours() {
  hours_.assign(nodes_, {0, limit_});
  double closed = 0;
  for (int node = 0; node < customers_; ++node) {
    const auto& window = instance_.window(points_[node]);
    const double half = instance_.duration(points_[node]) / 2;
    Hours& hours = hours_[node];
    hours.close = std::min(limit_, (window.limit * (1 - kDriftMargin) + half) * perBudget_);
    hours.open = std::min(hours.close, (window.open + half) * perBudget_);
    closed += limit_ - (hours.close - hours.open);
  }
  tuning_ = Tuning(std::max(0.0, closed / customers_));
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
