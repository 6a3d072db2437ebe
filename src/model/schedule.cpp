#include "model/schedule.hpp"

namespace toplab {

Schedule::Schedule(const Instance& instance, const Route& route)
    : instance_(&instance), onward_(route.size() + 2) {
  stops_.reserve(onward_.size());
  stops_.push_back({.point = instance.start(), .left = instance.tmax()});
  const auto goTo = [&](int point) {
    stops_.push_back(stopAfter(instance, stops_.back().point, stops_.back().leave, point));
  };
  for (const int point : route) goTo(point);
  goTo(instance.end());
  if (route.empty()) stops_.back() = {.point = instance.end(), .left = instance.tmax()};
  while (firstFault_ < std::ssize(stops_) && stops_[firstFault_].obstacle == Obstacle::None) {
    ++firstFault_;
  }

  for (int position = visits(); position > 0; --position) {
    const int point = stops_[position].point;
    const Window& window = instance.window(point);
    const double trip = instance.travel(point, stops_[position + 1].point);
    const double step = instance.duration(point) + (trip == HUGE_VAL ? 0 : trip);
    Onward& onward = onward_[position] = onward_[position + 1];
    onward.busy += step;
    onward.earliestEnd = std::max(onward.earliestEnd, window.open + onward.busy);
    onward.latestArrival = std::min(onward.latestArrival - step, window.limit);
    if (window.open > onward.latestArrival) onward.obstacle = Obstacle::LaterStop;
    if (trip == HUGE_VAL) onward.obstacle = Obstacle::MissingLeg;
    if (instance.isExcluded(point)) onward.obstacle = Obstacle::Excluded;
  }
}

Obstacle Schedule::obstacle() const {
  if (firstFault_ < std::ssize(stops_)) return stops_[firstFault_].obstacle;
  return instance_->fits(length()) ? Obstacle::None : Obstacle::Budget;
}

Fit Schedule::replacing(int first, int point, int last) const {
  const StopTimes& from = stops_[first];
  const StopTimes stop = stopAfter(*instance_, from.point, from.leave, point);
  Fit fit = joining(stop, last);
  fit.stop = stop;
  return afterKeeping(first, fit);
}

Fit Schedule::skipping(int first, int last) const {
  if (first == 0 && last > visits()) return {.stop = {instance_->end()}};
  return afterKeeping(first, joining(stops_[first], last));
}

Fit Schedule::joining(const StopTimes& from, int position) const {
  const Onward& onward = onward_[position];
  Fit fit{.stop = stopAfter(*instance_, from.point, from.leave, stops_[position].point)};
  fit.length = std::max(fit.stop.arrival + onward.busy, onward.earliestEnd);
  if (from.obstacle != Obstacle::None) {
    fit.obstacle = from.obstacle;
  } else if (fit.stop.obstacle == Obstacle::MissingLeg) {
    fit.obstacle = Obstacle::MissingLeg;
  } else if (onward.obstacle != Obstacle::None) {
    fit.obstacle = onward.obstacle;
  } else if (fit.stop.arrival > onward.latestArrival) {
    fit.obstacle = Obstacle::LaterStop;
  } else if (!instance_->fits(fit.length)) {
    fit.obstacle = Obstacle::Budget;
  }
  return fit;
}

Fit Schedule::afterKeeping(int first, Fit fit) const {
  if (firstFault_ <= first) fit.obstacle = stops_[firstFault_].obstacle;
  return fit;
}

}  // namespace toplab
