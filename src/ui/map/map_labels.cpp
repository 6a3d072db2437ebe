#include "ui/map/map_labels.hpp"

#include <fmt/core.h>

#include "chart/label_placer.hpp"
#include "chart/ticks.hpp"
#include "ui/imgui_versions.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

// With more points in view than these, labels would hide the routes.
constexpr size_t kMostNumberedPoints = 40, kMostNamedPoints = 150;

void drawOnPlate(const ImRect& plate, std::string_view words, Colour colour) {
  ImGui::GetWindowDrawList()->AddRectFilled(plate.Min, plate.Max, ink(palette().canvas.faded(0.8)),
                                            4);
  drawLabel(plate, words, colour);
}

shape::At spotOf(ImVec2 pixel) { return {pixel.x, pixel.y}; }
ImVec2 pixelOf(shape::At spot) { return {static_cast<float>(spot.x), static_cast<float>(spot.y)}; }

class PointLabels {
 public:
  PointLabels(const MapFrame& frame, std::span<const int> points, std::span<const ImRect> covered)
      : frame_(frame), placer_({spotOf(frame.hit.area.Min), spotOf(frame.hit.area.Max)}) {
    for (const int point : points)
      placer_.keepClear(spotOf(frame.placeOf(point)), frame.radiusOf(point));
    for (const ImRect& area : covered) placer_.keepClear({spotOf(area.Min), spotOf(area.Max)});
  }

  /// Whether there was room, or the label is required.
  bool place(int point, std::string_view words, Colour colour, bool isRequired = false) {
    if (words.empty()) return false;
    const shape::At marker = spotOf(frame_.placeOf(point));
    const shape::At size{std::min(textWidth(words), 170.0F) + 6, ImGui::GetFontSize()};
    std::optional<shape::Box> box = placer_.place(marker, frame_.radiusOf(point), size);
    if (!box && isRequired) box = placer_.placeAbove(marker, frame_.radiusOf(point), size);
    if (box) drawOnPlate({pixelOf(box->topLeft), pixelOf(box->bottomRight)}, words, colour);
    return box.has_value();
  }

 private:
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
  label(instance.start(), instance.start() == instance.end() ? "Start and end" : "Start");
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
  PointLabels placer(frame, inView, covered);
  if (std::min(frame.hit.area.GetWidth(), frame.hit.area.GetHeight()) > 200)
    labelDepots(instance, placer);

  const FontScope font(12);
  for (const bool prominent : {true, false}) {
    for (const int point : inView) {
      if (instance.isDepot(point) || scene.points[point].isProminent != prominent) continue;
      std::string words = scene.labelPoint ? scene.labelPoint(point) : instance.point(point).name;
      if (words.empty() && !scene.labelPoint && inView.size() <= kMostNumberedPoints) {
        words = std::to_string(point + 1);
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
  for (const LegendEntry& entry : scene.legend) {
    const float width = textWidth(entry.label) + 6;
    if (at.x + width + 14 > area.Max.x) at = {area.Min.x + 12, at.y - 18};
    ImGui::GetWindowDrawList()->AddCircleFilled(at + ImVec2(5, 0), 5, ink(entry.colour));
    if (entry.colour == palette().canvas)
      ImGui::GetWindowDrawList()->AddCircle(at + ImVec2(5, 0), 5, ink(palette().point));
    drawOnPlate({at + ImVec2(12, -8), at + ImVec2(12 + width, 8)}, entry.label, palette().text);
    covered.Add(at + ImVec2(12 + width, -9));
    at.x += width + 22;
  }
  return covered;
}

}  // namespace toplab::ui
