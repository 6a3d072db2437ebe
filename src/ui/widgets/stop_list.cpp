#include "ui/widgets/stop_list.hpp"

#include <algorithm>

#include "chart/timeline.hpp"
#include "model/itinerary.hpp"
#include "model/validator.hpp"
#include "ui/widgets/hit_area.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kStopLine = 26, kStopRemarkLine = 15, kStopNameIndent = 30;

void drawArrivals(const std::vector<ItineraryStop>& stops) {
  constexpr float kArrivalWidth = 46;
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 3);
  for (const ItineraryStop& stop : stops) {
    const float left = ImGui::GetCursorPosX();
    const float width = std::max(kArrivalWidth, textWidth(stop.arrival));
    caption(stop.arrival);
    ImGui::SameLine();
    ImGui::SetCursorPosX(left + width);
    text(stop.name, palette().text, kSmallText);
  }
  ImGui::PopStyleVar();
  ImGui::Spacing();
}

void drawStopBadge(ImVec2 centre, const ItineraryStop& stop, Colour colour) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (stop.number.empty()) {
    return list.AddRectFilled(centre - ImVec2(6, 6), centre + ImVec2(6, 6), ink(palette().text), 2);
  }
  const FontScope font(11, Weight::Bold);
  const ImVec2 half(std::max(9.5F, textWidth(stop.number) / 2 + 2), 9.5F);
  list.AddRectFilled(centre - half, centre + half, ink(colour), half.y);
  drawLabel({centre - ImVec2(20, 10), centre + ImVec2(20, 10)}, stop.number, inkOn(colour));
}

void timedStopRow(const Instance& instance, const ItineraryStop& stop, int route) {
  const int point = stop.times.point;
  const bool isFaulty = stop.times.obstacle != Obstacle::None;
  const bool hasRemark = isFaulty || (!stop.number.empty() && !stop.remark.empty());
  const Hit hit =
      hitArea(stopTitle(instance, stop), {kFill, kStopLine + (hasRemark ? kStopRemarkLine : 0)},
              Role::Button, hasRemark ? stop.when + ", " + stop.remark : stop.when);
  if (hit.isHovered || hit.isPressed || hasKeyboardFocus()) {
    context().hovered.point = point;
    context().hovered.isPressed = hit.isPressed;
  }
  if (!hit.isVisible) return;
  fillControl(hit, palette().accent.faded(context().lit.point == point ? 0.13 : 0));
  drawStopBadge(hit.area.Min + ImVec2(13, kStopLine / 2), stop, palette().series(route));
  ImRect line(hit.area.Min + ImVec2(kStopNameIndent, 0),
              {hit.area.Max.x - 4, hit.area.Min.y + kStopLine});
  const FontScope font(kSmallText);
  drawLabel(line, stop.when, palette().mutedText, 1);
  drawLabel({line.Min, line.Max - ImVec2(textWidth(stop.when) + kGap, 0)},
            instance.point(point).name.empty() ? "Point " + stop.name : stop.name, palette().text,
            0);
  if (!hasRemark) return;
  line.TranslateY(kStopRemarkLine);
  const FontScope small(12);
  drawLabel(line, stop.remark, isFaulty ? palette().bad : palette().mutedText, 0);
}

}  // namespace

void stopList(const Instance& instance, const Route& route, int number) {
  const std::vector<ItineraryStop> stops = itineraryOf(instance, route);
  if (stops.empty()) {
    std::string list;
    for (const int stop : stopsOf(instance, route)) {
      list += (list.empty() ? "" : " → ") + std::to_string(stop + 1);
    }
    return text(list, palette().text, kSmallText);
  }
  if (!hasTimetable(instance)) return drawArrivals(stops);
  ImGui::PushID(number);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  for (int position = 0; position < std::ssize(stops); ++position) {
    ImGui::PushID(position);
    timedStopRow(instance, stops[position], number);
    ImGui::PopID();
  }
  ImGui::PopStyleVar();
  ImGui::PopID();
  ImGui::Spacing();
}

}  // namespace toplab::ui
