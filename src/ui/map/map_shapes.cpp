#include "ui/map/map_shapes.hpp"

#include <algorithm>

#include "ui/map/rule_marks.hpp"

namespace toplab::ui {
namespace {

void addLegs(const MapScene& scene, const MapFrame& frame, std::vector<Stroke>& strokes,
             std::vector<Marker>& markers) {
  const float thinning = std::clamp(frame.largestRadius / 8, 0.55F, 1.0F);
  for (const Leg& leg : scene.legs) {
    const ImVec2 from = frame.placeOf(leg.from), to = frame.placeOf(leg.to);
    if (!frame.hit.area.Overlaps({ImMin(from, to) - ImVec2(4, 4), ImMax(from, to) + ImVec2(4, 4)}))
      continue;
    const float width = leg.look.width * thinning;
    strokes.push_back(
        {from.x, from.y, to.x, to.y, width, leg.look.isDashed ? 6.0F : 0.0F, leg.look.colour});
    const float arrow = 2.2F + 1.7F * width;
    const float length = std::sqrt(ImLengthSqr(to - from));
    if (!leg.look.hasArrow ||
        length < frame.radiusOf(leg.from) + frame.radiusOf(leg.to) + 3.5F * arrow)
      continue;
    // A little past the middle, where a grid's legs often pass under another marker.
    const ImVec2 place = ImLerp(from, to, length > 12 * frame.largestRadius ? 0.58F : 0.5F);
    markers.push_back({place.x, place.y, arrow, 0, Marker::kArrow,
                       std::atan2(to.y - from.y, to.x - from.x), leg.look.colour, leg.look.colour});
  }
}

void addPoints(const MapScene& scene, const MapFrame& frame, bool prominent,
               std::vector<Marker>& markers) {
  ImRect visible = frame.hit.area;
  visible.Expand(20);
  const float halo = frame.largestRadius > 5 ? 1.2F : 0;
  for (int point = 0; point < scene.instance->size(); ++point) {
    const PointLook& look = scene.points[point];
    const ImVec2 place = frame.placeOf(point);
    if (look.isProminent != prominent || scene.instance->isDepot(point) || !visible.Contains(place))
      continue;
    const bool hasRing = look.ringWidth > 0;
    markers.push_back({place.x, place.y, frame.radiusOf(point), hasRing ? look.ringWidth : halo,
                       Marker::kDisc, 0, look.fill, hasRing ? look.ring : palette().canvas});
  }
}

void addDepots(const Instance& instance, const MapFrame& frame, std::vector<Marker>& markers) {
  for (const int depot : {instance.end(), instance.start()}) {
    const ImVec2 place = frame.placeOf(depot);
    const bool isStart = depot == instance.start();
    markers.push_back({place.x, place.y, frame.radiusOf(depot) - (isStart ? 0 : 2),
                       isStart ? 1.5F : 2.0F, Marker::kSquare, 0,
                       isStart ? palette().text : palette().canvas,
                       isStart ? palette().canvas : palette().text});
  }
}

void addOutline(std::vector<Stroke>& strokes, const MapFrame& frame, const ReachOutline& outline,
                Colour colour) {
  const MapGeometry& map = *frame.geometry;
  for (const auto& [from, to] :
       dashesOf(outline, *map.instance, map.places, map.isGeographic, frame.pixelsPerUnit)) {
    const ImVec2 begin = frame.toScreen(from), end = frame.toScreen(to);
    const auto hides = [&](const ImRect& area) {
      return area.Contains(begin) || area.Contains(end);
    };
    if (std::ranges::any_of(frame.covered, hides)) continue;
    strokes.push_back({begin.x, begin.y, end.x, end.y, 1.3F, 0, colour});
  }
}

}  // namespace

void paintMapShapes(const MapScene& scene, const MapFrame& frame) {
  const Instance& instance = *scene.instance;
  std::vector<Stroke> strokes;
  std::vector<Marker> markers;
  markers.reserve(instance.size());
  addPoints(scene, frame, false, markers);
  if (const auto whole = reachFrom(instance, instance.start(), instance.tmax()))
    addOutline(strokes, frame, *whole, palette().point);
  for (const auto& [outline, colour] : scene.outlines) addOutline(strokes, frame, outline, colour);
  context().painter.paint(std::exchange(strokes, {}), std::exchange(markers, {}));

  addLegs(scene, frame, strokes, markers);
  addPoints(scene, frame, true, markers);
  addDepots(instance, frame, markers);
  if (const int lit = context().lit.point;
      lit >= 0 && lit < instance.size() && lit != scene.pointWithCard) {
    const ImVec2 place = frame.placeOf(lit);
    markers.push_back({place.x, place.y, frame.radiusOf(lit) + 3, 2, Marker::kDisc, 0,
                       Colour{}.faded(0), palette().text});
  }
  if (const int chosen = scene.pointWithCard; chosen >= 0) {
    const ImVec2 place = frame.placeOf(chosen);
    markers.push_back({place.x, place.y, radiusWithMarks(scene, frame, chosen) + 3, 2.5F,
                       Marker::kDisc, 0, Colour{}.faded(0), palette().accent});
  }
  context().painter.paint(std::move(strokes), std::move(markers));
  paintRuleMarks(scene, frame);
}

}  // namespace toplab::ui
