#include "ui/map/map_labels.hpp"

#include <algorithm>

#include "chart/label_placer.hpp"
#include "chart/timeline.hpp"
#include "model/text.hpp"
#include "ui/imgui_versions.hpp"
#include "ui/map/rule_marks.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

// With more points in view than these, labels would hide the routes.
constexpr size_t kMostNumberedPoints = 40, kMostNamedPoints = 150;
constexpr float kPixelsForNumber = 2000, kLeastRadiusForScores = 7.5F, kLeastRadiusForDigit = 5.5F;

shape::At spotOf(ImVec2 pixel) { return {pixel.x, pixel.y}; }
ImVec2 pixelOf(shape::At spot) { return {static_cast<float>(spot.x), static_cast<float>(spot.y)}; }

float tagFontSize(const MapFrame& frame) {
  return frame.hit.area.GetWidth() < 480 ? 11 : kSmallText;
}
ImVec2 tagSize(std::string_view words) { return {textWidth(words) + 10, ImGui::GetFontSize() + 4}; }

void drawTag(const ImRect& area, std::string_view words, Colour edge) {
  const ImRect plate(ImFloor(area.Min), ImFloor(area.Max));
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(plate.Min, plate.Max, ink(palette().canvas), 6);
  strokeRectangle(list, plate.Min, plate.Max, ink(edge), 6, 1.5F);
  drawLabel(plate, words, palette().text);
}

class PointLabels {
 public:
  PointLabels(const MapScene& scene, const MapFrame& frame, std::span<const int> points)
      : scene_(scene),
        frame_(frame),
        placer_({spotOf(frame.hit.area.Min), spotOf(frame.hit.area.Max)}) {
    for (const int point : points)
      placer_.keepClear(spotOf(frame.placeOf(point)), radiusWithMarks(scene, frame, point));
    for (const ImRect& area : frame.covered)
      placer_.keepClear({spotOf(area.Min), spotOf(area.Max)});
  }

  /// Whether there was room.
  bool place(int point, std::string_view words, Colour colour) {
    if (words.empty()) return false;
    const shape::At marker = spotOf(frame_.placeOf(point));
    const shape::At size{std::min(textWidth(words), 170.0F) + 6, ImGui::GetFontSize()};
    const float radius = radiusWithMarks(scene_, frame_, point);
    const std::optional<shape::Box> box = placer_.place(marker, radius, size);
    if (box) drawOnPlate({pixelOf(box->topLeft), pixelOf(box->bottomRight)}, words, colour);
    return box.has_value();
  }

  void place(const PointTag& tag) {
    if (!frame_.hit.area.Contains(frame_.placeOf(tag.point))) return;
    const FontScope font(tagFontSize(frame_), Weight::Bold);
    const shape::Box box = placer_.placeAnyway(spotOf(frame_.placeOf(tag.point)),
                                               radiusWithMarks(scene_, frame_, tag.point) + 2,
                                               spotOf(tagSize(tag.words)), tag.isAbove);
    drawTag({pixelOf(box.topLeft), pixelOf(box.bottomRight)}, tag.words, tag.edge);
  }

 private:
  const MapScene& scene_;
  const MapFrame& frame_;
  LabelPlacer placer_;
};

void labelDepots(const Instance& instance, PointLabels& placer, LabelsDrawn& drawn) {
  const FontScope font(12, Weight::Bold);
  const auto label = [&](int depot, const std::string& role) {
    const std::string& name = instance.point(depot).name;
    // In a crowd, a shorter label may still find room.
    return (!name.empty() && placer.place(depot, role + ": " + name, palette().text)) ||
           placer.place(depot, role, palette().text) ||
           placer.place(depot, depot == instance.start() ? "Start" : "End", palette().text);
  };
  const bool isRoundTrip = instance.start() == instance.end() && !instance.endsAnywhere();
  drawn.start = label(instance.start(), isRoundTrip ? "Start and end" : "Start");
  drawn.end = instance.start() == instance.end() || label(instance.end(), "End");
}

// In the largest font that the marker holds. False when it holds none.
bool drawScoreInMarker(const MapScene& scene, const MapFrame& frame, int point) {
  if (frame.radiusOf(point) < kLeastRadiusForDigit) return false;
  const std::string score = shortNumber(scene.instance->score(point));
  const Colour fill = scene.points[point].fill;
  const ImVec2 place = frame.placeOf(point);
  for (const float size : {11.0F, 9.0F}) {
    const FontScope font(size, Weight::Bold);
    // A digit is 0.73 of the font's size high, and leaves the corners of its box empty.
    if (std::hypot(textWidth(score), 0.73F * size) / 2 > frame.radiusOf(point) + 0.5F) continue;
    drawLabel({place - ImVec2(20, 10), place + ImVec2(20, 10)}, score,
              mix(inkOn(fill), fill, scene.instance->isReachable(point) ? 0 : 0.5));
    return true;
  }
  return false;
}

// Whether any was drawn. Where markers hold the numbers of stops, a score would pass for one.
bool drawScores(const MapScene& scene, const MapFrame& frame, std::span<const int> points) {
  if (frame.geometry->numbersStops || frame.largestRadius < kLeastRadiusForScores) return false;
  bool isAnyDrawn = false;
  for (const int point : points) {
    if (scene.instance->isDepot(point) || scene.instance->isExcluded(point)) continue;
    const bool isCovered = std::ranges::any_of(points, [&](int other) {
      const float reach = 0.75F * frame.radiusOf(point) + frame.radiusOf(other);
      return other != point &&
             ImLengthSqr(frame.placeOf(other) - frame.placeOf(point)) < reach * reach;
    });
    if (!isCovered) isAnyDrawn |= drawScoreInMarker(scene, frame, point);
  }
  return isAnyDrawn;
}

// In a crowd only these get labels, which no point far above or below can be in the way of.
std::vector<int> besideDepotsAndTags(const MapScene& scene, const MapFrame& frame,
                                     std::vector<int> points) {
  constexpr double kPixelsOfTwoMarkersAndLabel = 70;
  const double reach = kPixelsOfTwoMarkersAndLabel / frame.pixelsPerUnit;
  const std::vector<MapPoint>& places = frame.geometry->places;
  std::vector<double> levels{places[scene.instance->start()].y, places[scene.instance->end()].y};
  for (const PointTag& tag : scene.tags) levels.push_back(places[tag.point].y);
  std::erase_if(points, [&](int point) {
    return std::ranges::none_of(levels,
                                [&](double y) { return std::abs(places[point].y - y) < reach; });
  });
  return points;
}

}  // namespace

void drawOnPlate(const ImRect& plate, std::string_view words, Colour colour) {
  ImGui::GetWindowDrawList()->AddRectFilled(plate.Min, plate.Max, ink(palette().canvas.faded(0.8)),
                                            4);
  drawLabel(plate, words, colour);
}

ImRect drawBanner(const MapScene& scene, const MapFrame& frame) {
  const FontScope font(tagFontSize(frame), Weight::Bold);
  const ImVec2 corner = frame.hit.area.Min + ImVec2(6, 4);
  const ImRect area(corner, corner + tagSize(scene.banner));
  drawTag(area, scene.banner, scene.bannerEdge);
  return area;
}

LabelsDrawn drawPointLabels(const MapScene& scene, const MapFrame& frame) {
  const Instance& instance = *scene.instance;
  std::vector<int> inView;
  inView.reserve(instance.size());
  for (int point = 0; point < instance.size(); ++point) {
    if (frame.hit.area.Contains(frame.placeOf(point))) inView.push_back(point);
  }
  const bool isCrowded = inView.size() > kMostNamedPoints;
  PointLabels placer(scene, frame, isCrowded ? besideDepotsAndTags(scene, frame, inView) : inView);
  if (isCrowded) inView = {instance.start(), instance.end()};
  LabelsDrawn drawn{.scores = drawScores(scene, frame, inView)};
  for (const PointTag& tag : scene.tags) placer.place(tag);
  if (std::min(frame.hit.area.GetWidth(), frame.hit.area.GetHeight()) > 200)
    labelDepots(instance, placer, drawn);

  // A timetable lists its stops by the points' numbers, which are shown wherever there is room.
  const bool numbersAllStops =
      !scene.timetable.empty() &&
      frame.hit.area.GetArea() > kPixelsForNumber * static_cast<float>(inView.size());
  const FontScope font(12);
  for (const bool prominent : {true, false}) {
    for (const int point : inView) {
      if (instance.isDepot(point) || scene.points[point].isProminent != prominent ||
          scene.hasTag(point))
        continue;
      std::string words = scene.labelPoint ? scene.labelPoint(point) : instance.point(point).name;
      const bool isListed = numbersAllStops && scene.points[point].route >= 0;
      if (words.empty() && !scene.labelPoint &&
          (isListed || inView.size() <= kMostNumberedPoints)) {
        words = (frame.geometry->numbersStops ? "Point " : "") + std::to_string(point + 1);
      }
      placer.place(point, words, prominent ? palette().text : palette().mutedText);
    }
  }
  return drawn;
}

}  // namespace toplab::ui
