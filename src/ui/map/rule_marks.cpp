#include "ui/map/rule_marks.hpp"

#include <algorithm>

#include "chart/map_figure.hpp"
#include "chart/timeline.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

float diamondReach(float radius) { return 1.42F * radius + 3; }
float squareReach(float radius) { return radius + 2.5F; }

}  // namespace

void numberStops(const MapScene& scene, MapFrame& frame) {
  const ImRect& area = frame.hit.area;
  if (!frame.geometry->numbersStops || std::min(area.GetWidth(), area.GetHeight()) < 140) return;
  const auto inView = std::ranges::count_if(scene.timetable, [&](const TimedStop& stop) {
    return area.Contains(frame.placeOf(stop.times.point));
  });
  if (inView > kMostNumberedStops) return;
  frame.stopNumbers.resize(scene.instance->size());
  for (const TimedStop& stop : scene.timetable) frame.stopNumbers[stop.times.point] = stop.position;
}

void addRuleMark(std::vector<Stroke>& strokes, RuleMark mark, ImVec2 place, float radius) {
  const auto join = [&](ImVec2 from, ImVec2 to) {
    strokes.push_back({place.x + from.x, place.y + from.y, place.x + to.x, place.y + to.y, 1.6F, 0,
                       palette().text});
  };
  if (mark == RuleMark::Excluded) {
    const float half = std::max(3.5F, 0.8F * radius);
    join({-half, -half}, {half, half});
    return join({-half, half}, {half, -half});
  }
  ImVec2 corner = mark == RuleMark::Required ? ImVec2(diamondReach(radius), 0)
                                             : ImVec2(squareReach(radius), squareReach(radius));
  for (int side = 0; side < 4; ++side) {
    const ImVec2 next(-corner.y, corner.x);
    join(corner, next);
    corner = next;
  }
}

float radiusWithMarks(const MapScene& scene, const MapFrame& frame, int point) {
  const float radius = frame.radiusOf(point);
  if (scene.instance->isDepot(point)) return radius;
  if (scene.instance->point(point).required) return diamondReach(radius);
  return scene.points[point].endsRoute ? squareReach(radius) : radius;
}

void paintRuleMarks(const MapScene& scene, const MapFrame& frame) {
  const Instance& instance = *scene.instance;
  if (!instance.hasRules() && frame.stopNumbers.empty()) return;
  const FontScope font(11, Weight::Bold);
  std::vector<Stroke> strokes;
  for (int point = 0; point < instance.size(); ++point) {
    const ImVec2 place = frame.placeOf(point);
    if (instance.isDepot(point) || !frame.hit.area.Contains(place)) continue;
    const float radius = frame.radiusOf(point);
    if (instance.point(point).required) addRuleMark(strokes, RuleMark::Required, place, radius);
    if (instance.isExcluded(point)) addRuleMark(strokes, RuleMark::Excluded, place, radius);
    if (scene.points[point].endsRoute) addRuleMark(strokes, RuleMark::LastStop, place, radius);
    if (frame.stopNumbers.empty() || frame.stopNumbers[point] == 0) continue;
    drawLabel({place - ImVec2(20, 10), place + ImVec2(20, 10)},
              std::to_string(frame.stopNumbers[point]), inkOn(scene.points[point].fill));
  }
  context().painter.paint(std::move(strokes), {});
}

}  // namespace toplab::ui
