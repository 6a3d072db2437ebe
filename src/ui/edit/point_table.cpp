#include "ui/edit/point_table.hpp"

#include <fmt/core.h>

#include "io/write/describe.hpp"
#include "model/itinerary.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/rule_fields.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kCellGap = 3, kPointRowHeight = kControlHeight + kCellGap, kIndexWidth = 46;

void labelCell(std::string_view words, float width, float height, float alignment = 0.5F) {
  ImGui::Dummy({width, height});
  const ImVec2 inset(alignment == 0 ? 10 : 0, 0);
  drawLabel({ImGui::GetItemRectMin() + inset, ImGui::GetItemRectMax()}, words, palette().mutedText,
            alignment);
}

}  // namespace

void PointTable::draw(ImRect area) {
  Columns columns{placeFields(workspace_.instance()->metric())};
  if (hasTimetable(*workspace_.instance())) {
    columns.times = kWindowFields;
    // A narrow table has no room for both. A point's own panel has its place.
    if (area.GetWidth() < 520) columns.numbers.clear();
  }
  columns.numbers.insert(columns.numbers.end(), {kScoreField, kDurationField});
  const auto count = static_cast<float>(columns.numbers.size() + columns.times.size());
  const float room = area.GetWidth() - 2 * kGap - ImGui::GetStyle().ScrollbarSize - kIndexWidth -
                     kCellGap * (count + 1);
  const bool isRoomy = room > 480;
  columns.numberWidth = ImFloor(room / (count + (isRoomy ? 1.7F : 1)));
  columns.nameWidth = room - count * columns.numberWidth;

  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {kCellGap, kCellGap});
  panel("table head", cutTop(area, 30), {palette().panel, {kGap, 4}}, [&] {
    const FontScope font(isRoomy ? kSmallText : 11, Weight::Bold);
    labelCell("Point", kIndexWidth, 24);
    ImGui::SameLine();
    labelCell("Name", columns.nameWidth, 24, 0);
    for (const PointField& field : columns.numbers) {
      ImGui::SameLine();
      labelCell(shownPerUnit(*workspace_.instance(), field) == 1 ? field.name : "Minutes",
                columns.numberWidth, 24);
    }
    for (const WindowField& field : columns.times) {
      ImGui::SameLine();
      labelCell(field.name, columns.numberWidth, 24);
    }
  });
  panel("table rows", area, {palette().panel, {kGap, 0}, true}, [&] {
    const FontScope font(isRoomy ? 14 : 12);
    drawRows(columns);
  });
  ImGui::PopStyleVar();
}

void PointTable::drawRows(const Columns& columns) {
  revealSelection();
  const InstancePtr instance = workspace_.instance();
  ImGuiListClipper clipper;
  clipper.Begin(instance->size(), kPointRowHeight);
  while (clipper.Step()) {
    for (int point = clipper.DisplayStart; point < clipper.DisplayEnd; ++point) {
      drawRow(*instance, point, columns);
    }
  }
}

void PointTable::revealSelection() {
  const int only = points_.selection().size() == 1 ? points_.selection().front() : -1;
  if (std::exchange(revealed_, only) == only || only < 0) return;
  const float top = static_cast<float>(only) * kPointRowHeight;
  const float scroll = ImGui::GetScrollY(), height = ImGui::GetWindowHeight();
  if (top < scroll || top + kPointRowHeight > scroll + height) {
    ImGui::SetScrollY(std::max(0.0F, top + (kPointRowHeight - height) / 2));
    context().wantsAnotherFrame = true;
  }
}

void PointTable::drawRow(const Instance& instance, int point, const Columns& columns) {
  const bool isSelected = points_.isSelected(point);
  const Hit number = hitArea(fmt::format("Point {}", point + 1), {kIndexWidth, kControlHeight},
                             Role::Switch, isSelected ? "on" : "off");
  const bool isLit = context().lit.point == point;
  fillControl(number, palette().accent.faded(isSelected ? 1 : isLit ? 0.2 : 0));
  drawLabel(number.area, std::to_string(point + 1),
            isSelected ? palette().onAccent : palette().text);
  if (number.isPressed) points_.toggle(point);

  ImGui::SameLine();
  pointNameCell(points_, instance, point, fmt::format("Name of point {}", point + 1),
                columns.nameWidth);
  for (const PointField& field : columns.numbers) {
    ImGui::SameLine();
    const bool isScore = field.member == &Point::score;
    if (instance.isDepot(point) && (isScore || field.member == &Point::duration)) {
      labelCell(isScore ? depotRole(instance, point) : "", columns.numberWidth, kControlHeight);
      continue;
    }
    pointNumberCell(points_, instance, point, field,
                    fmt::format("{} of point {}", field.name, point + 1), columns.numberWidth);
  }
  for (const WindowField& field : columns.times) {
    if (instance.isDepot(point)) break;
    ImGui::SameLine();
    std::optional<double> time = field.get(instance.data(), point);
    if (timeCell(fmt::format("{} of point {}", field.name, point + 1), time, instance.data(),
                 columns.numberWidth)) {
      points_.apply([&](Draft& draft) { (draft.*field.set)(point, time); });
    }
  }
  if (ImGui::IsWindowHovered() &&
      ImGui::IsMouseHoveringRect(number.area.Min, ImGui::GetItemRectMax())) {
    context().hovered.point = point;
  }
}

}  // namespace toplab::ui
