#include "ui/map/map_labels.hpp"

#include <fmt/core.h>

#include "chart/label_placer.hpp"
#include "chart/ticks.hpp"
#include "ui/imgui_versions.hpp"
#include "ui/map/rule_marks.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

// With more points in view than these, labels would hide the routes.
constexpr size_t kMostNumberedPoints = 40, kMostNamedPoints = 150;
constexpr float kPixelsForNumber = 2000;

void drawOnPlate(const ImRect& plate, std::string_view words, Colour colour) {
  ImGui::GetWindowDrawList()->AddRectFilled(plate.Min, plate.Max, ink(palette().canvas.faded(0.8)),
                                            4);
  drawLabel(plate, words, colour);
}

shape::At spotOf(ImVec2 pixel) { return {pixel.x, pixel.y}; }
ImVec2 pixelOf(shape::At spot) { return {static_cast<float>(spot.x), static_cast<float>(spot.y)}; }

class PointLabels {
 public:
  PointLabels(const MapScene& scene, const MapFrame& frame, std::span<const int> points,
              std::span<const ImRect> covered)
      : scene_(scene),
        frame_(frame),
        placer_({spotOf(frame.hit.area.Min), spotOf(frame.hit.area.Max)}) {
    for (const int point : points)
      placer_.keepClear(spotOf(frame.placeOf(point)), radiusWithMarks(scene, frame, point));
    for (const ImRect& area : covered) placer_.keepClear({spotOf(area.Min), spotOf(area.Max)});
  }

  /// Whether there was room, or the label is required.
  bool place(int point, std::string_view words, Colour colour, bool isRequired = false) {
    if (words.empty()) return false;
    const shape::At marker = spotOf(frame_.placeOf(point));
    const shape::At size{std::min(textWidth(words), 170.0F) + 6, ImGui::GetFontSize()};
    const float radius = radiusWithMarks(scene_, frame_, point);
    std::optional<shape::Box> box = placer_.place(marker, radius, size);
    if (!box && isRequired) box = placer_.placeAbove(marker, radius, size);
    if (box) drawOnPlate({pixelOf(box->topLeft), pixelOf(box->bottomRight)}, words, colour);
    return box.has_value();
  }

 private:
  const MapScene& scene_;
  const MapFrame& frame_;
  LabelPlacer placer_;
};

void labelDepots(const Instance& instance, PointLabels& placer) {
  const FontScope font(12, Weight::Bold);
  const auto label = [&](int depot, const std::string& role) {
    const std::string& name = instance.point(depot).name;
    if (!name.empty() && placer.place(depot, role + ": " + name, palette().text)) return;
    // In a crowd, the label that hides the least.
    if (!placer.place(depot, role, palette().text)) {
      placer.place(depot, depot == instance.start() ? "Start" : "End", palette().text, true);
    }
  };
  const bool isRoundTrip = instance.start() == instance.end() && !instance.endsAnywhere();
  label(instance.start(), isRoundTrip ? "Start and end" : "Start");
  if (instance.start() != instance.end()) label(instance.end(), "End");
}

float drawScaleBar(const MapFrame& frame, ImVec2 left) {
  if (frame.geometry->instance->metric() == Metric::Matrix ||
      frame.geometry->instance->metric() == Metric::PseudoEuclidean) {
    return left.x;
  }
  const double length = roundStep(36 / frame.pixelsPerUnit);
  const ImVec2 right = left + ImVec2(static_cast<float>(length * frame.pixelsPerUnit), 0);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  for (const ImVec2 corner : {left - ImVec2(0, 4), left, right, right - ImVec2(0, 4)}) {
    list.PathLineTo(ImFloor(corner) + ImVec2(0.5F, 2.5F));
  }
  strokePath(list, ink(palette().mutedText));
  const std::string words = !frame.geometry->isGeographic ? fmt::format("{:g}", length)
                            : length < 1                  ? fmt::format("{:g} m", length * 1000)
                                                          : fmt::format("{:g} km", length);
  drawOnPlate({right + ImVec2(3, -8), right + ImVec2(textWidth(words) + 9, 8)}, words,
              palette().mutedText);
  return right.x + textWidth(words) + 24;
}

}  // namespace

void drawPointLabels(const MapScene& scene, const MapFrame& frame,
                     std::span<const ImRect> covered) {
  const Instance& instance = *scene.instance;
  std::vector<int> inView;
  for (int point = 0; point < instance.size() && inView.size() <= kMostNamedPoints; ++point) {
    if (frame.hit.area.Contains(frame.placeOf(point))) inView.push_back(point);
  }
  if (inView.size() > kMostNamedPoints) inView = {instance.start(), instance.end()};
  PointLabels placer(scene, frame, inView, covered);
  if (std::min(frame.hit.area.GetWidth(), frame.hit.area.GetHeight()) > 200)
    labelDepots(instance, placer);

  // A timetable lists its stops by the points' numbers, which are shown wherever there is room.
  const bool numbersAllStops =
      !scene.timetable.empty() &&
      frame.hit.area.GetArea() > kPixelsForNumber * static_cast<float>(inView.size());
  const FontScope font(12);
  for (const bool prominent : {true, false}) {
    for (const int point : inView) {
      if (instance.isDepot(point) || scene.points[point].isProminent != prominent) continue;
      std::string words = scene.labelPoint ? scene.labelPoint(point) : instance.point(point).name;
      const bool isListed = numbersAllStops && scene.points[point].route >= 0;
      if (words.empty() && !scene.labelPoint &&
          (isListed || inView.size() <= kMostNumberedPoints)) {
        words = (frame.geometry->numbersStops ? "Point " : "") + std::to_string(point + 1);
      }
      placer.place(point, words, prominent ? palette().text : palette().mutedText);
    }
  }
}

ImRect drawMapKey(const MapScene& scene, const MapFrame& frame) {
  const ImRect& area = frame.hit.area;
  const FontScope font(12);
  ImVec2 at(area.Min.x + 12, area.Max.y - 14);
  const bool hasRoomForBoth = scene.legend.empty() || area.GetWidth() > 560;
  if (hasRoomForBoth && area.GetWidth() > 260) at.x = drawScaleBar(frame, at);
  ImRect covered({area.Min.x, at.y - 9}, {at.x - 12, area.Max.y});
  // Returns the place for the entry's symbol.
  const auto addEntry = [&](std::string_view label) {
    const float width = textWidth(label) + 6;
    if (at.x + width + 14 > area.Max.x) at = {area.Min.x + 12, at.y - 18};
    drawOnPlate({at + ImVec2(12, -8), at + ImVec2(12 + width, 8)}, label, palette().text);
    covered.Add(at + ImVec2(12 + width, -9));
    at.x += width + 22;
    return at - ImVec2(width + 17, 0);
  };
  for (const LegendEntry& entry : scene.legend) {
    const ImVec2 symbol = addEntry(entry.label);
    ImGui::GetWindowDrawList()->AddCircleFilled(symbol, 5, ink(entry.colour));
    if (entry.colour == palette().canvas)
      ImGui::GetWindowDrawList()->AddCircle(symbol, 5, ink(palette().point));
  }
  const Instance& instance = *scene.instance;
  if (!instance.hasRules() || area.GetWidth() < 260 || area.GetHeight() < 200) return covered;
  std::vector<Stroke> marks;
  if (!instance.required().empty()) addRuleMark(marks, RuleMark::Required, addEntry("Required"), 2);
  if (instance.rules().excluded) addRuleMark(marks, RuleMark::Excluded, addEntry("Excluded"), 2);
  if (instance.endsAnywhere()) addRuleMark(marks, RuleMark::LastStop, addEntry("Ends here"), 2);
  context().painter.paint(std::move(marks), {});
  return covered;
}

}  // namespace toplab::ui
