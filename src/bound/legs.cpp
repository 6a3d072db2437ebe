#include "bound/legs.hpp"

#include <algorithm>

#include "bound/rounding.hpp"

namespace toplab::bound {

Legs::Legs(const Instance& instance, const ShortestWays& ways, const Record& record)
    : vehicles_(std::min(instance.vehicles(), static_cast<int>(ways.visitable().size()))),
      isSymmetric_(!instance.rules().asymmetry) {
  const double limit = instance.lengthLimit();
  const double scale = limit > 1e-300 ? std::ldexp(1.0, 6 - std::ilogb(limit)) : 1;
  const double ease = kRoundingShare * limit;
  budget_ = (limit + ease) * scale;
  for (const int point : ways.visitable()) {
    const Window& window = instance.window(point);
    const double duration = instance.duration(point);
    const double earliest = std::max(ways.earliestArrival(point), window.open) + duration;
    const double latest = std::min(ways.latestLeave(point), window.limit + duration);
    stops_.push_back({point,
                      record.worthOf(point),
                      duration * scale,
                      {earliest * scale, (latest + ease) * scale},
                      instance.point(point).required});
  }

  for (int from = 0; from <= size(); ++from) {
    const bool isStart = from == depot();
    for (int to = 0; to <= size(); ++to) {
      const bool isEnd = to == depot();
      trips_.push_back(scale * instance.travel(isStart ? instance.start() : stops_[from].point,
                                               isEnd ? instance.end() : stops_[to].point));
      const double done = (isStart ? 0 : stops_[from].done.earliest) + step(from, to);
      if (from == to || done > (isEnd ? budget_ : stops_[to].done.latest)) trips_.back() = HUGE_VAL;
    }
  }
  measureNearness();
}

void Legs::measureNearness() {
  constexpr int kNearLegs = 10;
  const int rank = std::min(kNearLegs, size() - 1);
  for (int stop = 0; stop < size(); ++stop) {
    std::vector<double> out, in;
    for (int other = 0; other < size(); ++other) {
      out.push_back(trip(stop, other));
      in.push_back(trip(other, stop));
    }
    std::ranges::nth_element(out, out.begin() + rank);
    std::ranges::nth_element(in, in.begin() + rank);
    nearFrom_.push_back(out[rank]);
    nearTo_.push_back(in[rank]);
  }
}

Route Legs::pointsOf(const std::vector<int>& stops) const {
  Route route;
  for (const int stop : stops) route.push_back(stops_[stop].point);
  return route;
}

std::vector<std::vector<int>> Legs::stopsOfBest(const Record& record) const {
  std::vector<std::vector<int>> routes;
  for (const Route& route : record.best() ? record.best()->routes : Routes()) {
    std::vector<int> stops;
    for (const int point : route) {
      const auto found = std::ranges::lower_bound(stops_, point, {}, &Stop::point);
      if (found == stops_.end() || found->point != point) continue;
      stops.push_back(static_cast<int>(found - stops_.begin()));
    }
    if (!stops.empty()) routes.push_back(std::move(stops));
  }
  return routes;
}

}  // namespace toplab::bound
