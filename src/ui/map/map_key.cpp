#include "ui/map/map_key.hpp"

#include <fmt/core.h>

#include "chart/ticks.hpp"
#include "ui/imgui_versions.hpp"
#include "ui/map/rule_marks.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kKeyText = 12, kKeyRow = 18, kKeyInset = 12, kRoomOfMapButtons = 36;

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

MapKey::MapKey(const MapScene& scene, const MapFrame& frame)
    : scene_(scene),
      area_(frame.hit.area),
      at_(area_.Min.x + kKeyInset, area_.Max.y - 11),
      right_(area_.Max.x),
      top_(area_.Min, area_.Min) {
  const FontScope font(kKeyText);
  const bool hasRoomForBoth = scene.legend.empty() || area_.GetWidth() > 560;
  if (hasRoomForBoth && area_.GetWidth() > 260) at_.x = drawScaleBar(frame, at_);
  for (const LegendEntry& entry : scene.legend) addDisc(entry.label, entry.colour);
  addRuleMarks();
}

ImRect MapKey::bottomRow(const MapScene& scene, const ImRect& map) {
  if (scene.legend.empty() && map.GetWidth() < 260) return {};
  return {{map.Min.x, map.Max.y - kKeyRow - 2}, map.Max};
}

bool MapKey::hasRoomFor(std::string_view label) const {
  return at_.x + textWidth(label) + 20 <= right_;
}

ImVec2 MapKey::add(std::string_view label) {
  if (!hasRoomFor(label) && at_.x > area_.Min.x + kKeyInset) {
    at_ = {area_.Min.x + kKeyInset, top_.Max.y + 10};
    right_ = area_.Max.x - kRoomOfMapButtons;
    top_.Max = {right_, top_.Max.y + kKeyRow};
  }
  const float width = textWidth(label) + 6;
  drawOnPlate({at_ + ImVec2(12, -8), at_ + ImVec2(12 + width, 8)}, label, palette().text);
  const ImVec2 symbol = at_ + ImVec2(5, 0);
  at_.x += width + 22;
  return symbol;
}

void MapKey::addDisc(std::string_view label, Colour colour) {
  const ImVec2 symbol = add(label);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddCircleFilled(symbol, 5, ink(colour));
  if (colour == palette().canvas) list.AddCircle(symbol, 5, ink(palette().point));
}

void MapKey::addRuleMarks() {
  const Instance& instance = *scene_.instance;
  if (!instance.hasRules() || area_.GetWidth() < 260 || area_.GetHeight() < 200) return;
  std::vector<Stroke> marks;
  if (!instance.required().empty()) addRuleMark(marks, RuleMark::Required, add("Required"), 2);
  if (instance.rules().excluded) addRuleMark(marks, RuleMark::Excluded, add("Excluded"), 2);
  if (instance.endsAnywhere()) addRuleMark(marks, RuleMark::LastStop, add("Ends here"), 2);
  context().painter.paint(std::move(marks), {});
}

void MapKey::addMarkers(const LabelsDrawn& labels) {
  if (area_.GetWidth() < 300 || area_.GetHeight() <= 200) return;
  const FontScope font(kKeyText);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 half(4.5F, 4.5F);
  if (!labels.start && hasRoomFor("Start")) {
    const ImVec2 symbol = add("Start");
    list.AddRectFilled(symbol - half, symbol + half, ink(palette().text), 2);
  }
  if (!labels.end && scene_.instance->start() != scene_.instance->end() && hasRoomFor("End")) {
    const ImVec2 symbol = add("End");
    strokeRectangle(list, symbol - half, symbol + half, ink(palette().text), 2, 1.5F);
  }
  const char* size = labels.scores ? "Size and number: score" : "Size: score";
  if (hasRoomFor(size)) {
    const ImVec2 symbol = add(size);
    list.AddCircleFilled(symbol + ImVec2(-8.5F, 2), 2, ink(palette().mutedText));
    list.AddCircleFilled(symbol, 5, ink(palette().mutedText));
  }
  // A scene with a legend gives colours a meaning of its own.
  if (!scene_.legend.empty() || scene_.legs.empty()) return;
  const auto addIfUsed = [&](std::string_view label, Colour fill) {
    if (!hasRoomFor(label)) return;
    for (int point = 0; point < scene_.instance->size(); ++point) {
      if (!scene_.instance->isDepot(point) && scene_.points[point].fill == fill)
        return addDisc(label, fill);
    }
  };
  addIfUsed("Not visited", palette().point);
  addIfUsed("Out of reach", outOfReachColour());
}

}  // namespace toplab::ui
