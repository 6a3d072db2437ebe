#include "model/growing_route.hpp"

#include "model/shortest_ways.hpp"

namespace toplab {
namespace {

std::vector<double> costsToEnd(const Instance& instance) {
  std::vector<double> costs(instance.size());
  for (const int point : instance.reachable()) {
    costs[point] = instance.cost(point, instance.end());
    if (costs[point] != HUGE_VAL) continue;
    costs[point] =
        instance.duration(point) / 2 + instance.lengthLimit() - instance.ways().latestLeave(point);
  }
  const double direct = instance.cost(instance.start(), instance.end());
  costs[instance.start()] = direct == HUGE_VAL ? 0 : direct;
  return costs;
}

}  // namespace

GrowingRoute::GrowingRoute(const Instance& problem)
    : instance(problem), costToEnd(costsToEnd(problem)) {
  restart();
}

double GrowingRoute::slackAt(int point) const {
  const StopTimes times =
      planned_ ? timesAt(point)
               : stopAfter(instance, last(), length + instance.duration(last()) / 2, point);
  return std::min(times.slack, instance.tmax() - times.start);
}

Fit GrowingRoute::fitOf(int point) const {
  return planned_->joining(timesAt(point), point == nextPlanned() ? next_ + 1 : next_);
}

void GrowingRoute::append(int point) {
  length += instance.cost(last(), point);
  points.push_back(point);
  if (!planned_) return;
  at_ = timesAt(point);
  length += at_.wait();
  if (point == nextPlanned()) ++next_;
}

bool GrowingRoute::appendIfItFits(int point) {
  if (planned_) {
    const bool doesFit = fits(point);
    if (doesFit) append(point);
    return doesFit;
  }
  const double longer = length + instance.cost(last(), point);
  if (!instance.fits(longer + costToEnd[point])) return false;
  length = longer;
  points.push_back(point);
  return true;
}

void GrowingRoute::restart(const Route& planned) {
  points.clear();
  length = 0;
  if (!instance.hasRules()) return;
  at_ = planned_.emplace(instance, planned)[0];
  next_ = 1;
}

}  // namespace toplab
