#include "ui/map/point_text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/itinerary.hpp"
#include "model/text.hpp"
#include "model/units.hpp"
#include "search/unvisited.hpp"

namespace toplab::ui {
namespace {

std::string depotFacts(const Instance& instance, int point) {
  if (point != instance.start()) return "Every route ends here.";
  std::string words = "Every route starts here";
  if (instance.data().departure) words += ", at " + timeText(instance.data(), 0);
  if (instance.endsAnywhere()) return words + ".\nIt ends at its last stop.";
  return words + (point == instance.end() ? ".\nEvery route ends here." : ".");
}

}  // namespace

std::string pointFacts(const MapScene& scene, int point) {
  const Instance& instance = *scene.instance;
  const InstanceData& data = instance.data();
  if (instance.isDepot(point)) return depotFacts(instance, point);
  const double duration = instance.duration(point);
  std::string words = "Score " + shortNumber(instance.score(point));
  if (duration > 0) words += ", visit " + shortSpanText(data, duration, 2);
  if (const std::string window = windowText(instance, point); !window.empty()) {
    words += ", can start " + window;
  }
  if (instance.point(point).required && point != scene.pointWithCard) words += ", required";
  const int route = scene.points[point].route;
  const auto stop = std::ranges::find(scene.timetable, point,
                                      [](const TimedStop& each) { return each.times.point; });
  if (stop != scene.timetable.end() && route >= 0) {
    const std::string wait = waitText(data, stop->times);
    words += fmt::format("\nStop {} of route {}: {}{}", stop->position, route + 1,
                         visitText(data, stop->times), wait.empty() ? "" : ", " + wait);
  } else if (route >= 0) {
    words += fmt::format(", on route {}", route + 1);
  }
  if (!instance.isReachable(point)) {
    return words + '\n' + sentenceFor(instance, UnvisitedPoints(instance, {}).explain(point));
  }
  const std::string more = scene.describePoint ? scene.describePoint(point) : "";
  return more.empty() ? words : words + '\n' + more;
}

}  // namespace toplab::ui
