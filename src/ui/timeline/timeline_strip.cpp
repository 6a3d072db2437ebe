#include "ui/timeline/timeline_strip.hpp"

#include <algorithm>

#include "chart/timeline.hpp"
#include "model/itinerary.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/chart_widget.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kStripHeaderHeight = kControlHeight + 8, kLeastChartHeight = 150;
// Of the picture's height. Rows that need more scroll.
constexpr float kLargestStripShare = 0.4F;

std::string stopTooltip(const Instance& instance, const Route& route, int position) {
  const ItineraryStop stop = timetableOf(instance, route)[position];
  std::string words = stopTitle(instance, stop) + '\n' + stop.when;
  if (!stop.remark.empty()) words += ", " + stop.remark;
  const std::string window = windowText(instance, stop.times.point);
  return window.empty() ? words : words + "\nIt can start " + window;
}

// Keeps the axis in sight while the rows scroll. Returns its top.
float pinTimeAxis(const Drawing& drawing, const ImRect& area) {
  const float bottom = ImGui::GetWindowPos().y + ImGui::GetWindowHeight();
  const ImVec2 corner(area.Min.x, bottom - static_cast<float>(leastTimelineHeight(0)));
  if (area.Max.y <= bottom) return corner.y;
  ImGui::PushClipRect(corner, {area.Max.x, bottom}, true);
  ImGui::GetWindowDrawList()->AddRectFilled(corner, area.Max, ink(palette().canvas));
  paintDrawing(drawing, {area.Min.x, bottom - area.GetHeight()});
  ImGui::PopClipRect();
  return corner.y;
}

void timelineWidget(const Instance& instance, const Routes& routes, ImVec2 size) {
  const Hit hit = hitArea("Timeline of the routes", size, Role::Picture);
  if (!hit.isVisible) return;
  const Highlight& lit = context().lit;
  const Timeline timeline = layOutTimeline(instance, routes, drawingStyle(hit.area.GetSize()),
                                           {lit.point >= 0 ? lit.point : lit.pointWithCard,
                                            lit.route < std::ssize(routes) ? lit.route : -1});
  paintDrawing(timeline.drawing, hit.area.Min);
  const float rowsEnd = pinTimeAxis(timeline.drawing, hit.area);
  if (!hit.isHovered || !hit.area.Contains(ImGui::GetMousePos())) return;
  if (ImGui::GetMousePos().y >= rowsEnd) return;

  const ImVec2 pointer = ImGui::GetMousePos() - hit.area.Min;
  Highlight& hovered = context().hovered;
  const int row = static_cast<int>(pointer.y / timeline.rowHeight);
  if (row < std::ssize(routes)) hovered.route = row;
  const TimelineStop* stop = timeline.stopNear({pointer.x, pointer.y}, isByTouch() ? 16 : 5);
  if (!stop) return;
  hovered.point = stop->times.point;
  hovered.isPressed = hit.isPressed;
  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  if (lit.pointWithCard == hovered.point) return;
  // Above the rows, which it would hide. The pivot keeps it on the screen.
  const float x = ImGui::GetMousePos().x;
  ImGui::SetNextWindowPos({x, ImGui::GetWindowPos().y - 2}, ImGuiCond_Always,
                          {x / ImGui::GetIO().DisplaySize.x, 1});
  tooltip(stopTooltip(instance, routes[stop->route], stop->position));
}

}  // namespace

void TimelineStrip::draw(ImRect& area, const Solution* solution,
                         const std::vector<StripTab>& others) {
  const InstancePtr instance = workspace_.instance();
  if (!hasTimetable(*instance)) return;
  if (tab_ > std::ssize(others)) tab_ = 0;
  const Routes routes = solution ? solution->routes : Routes(instance->vehicles());
  const int rows = static_cast<int>(routes.size());
  const float most = std::max(48.0F, area.GetHeight() * kLargestStripShare - kStripHeaderHeight);
  // Playback shows one row, and the map must hold still.
  float height = std::min(most, static_cast<float>(roomyTimelineHeight(
                                    *instance, std::max(rows, instance->vehicles()))));
  if (tab_ > 0) height = std::max(height, std::min(kLeastChartHeight, area.GetHeight() / 2));

  const ImRect body = cutBottom(area, height), header = cutBottom(area, kStripHeaderHeight);
  drawDivider(cutBottom(area, 1));
  const int tab = tab_;
  panel("timeline header", header, {.padding = {kGap, 4}}, [&] { drawHeader(solution, others); });
  if (tab > 0) return others[tab - 1].draw(body);
  const auto least = static_cast<float>(leastTimelineHeight(rows));
  panel("timeline", body, {.scrolls = least > body.GetHeight()},
        [&] { timelineWidget(*instance, routes, {kFill, std::max(least, body.GetHeight())}); });
}

void TimelineStrip::drawHeader(const Solution* solution, const std::vector<StripTab>& others) {
  const FontScope font(kSmallText);
  ImRect line = remainingArea();
  const ImRect buttonArea = cutRight(line, buttonWidth("Itinerary"));
  if (!others.empty()) {
    Labels labels{"Timeline"};
    for (const StripTab& other : others) labels.push_back(other.label);
    segmented(labels, tab_, cutLeft(line, segmentedWidth(labels)).GetWidth());
  }
  const Drawing key = timelineKey(*workspace_.instance(), drawingStyle(line.GetSize()));
  if (tab_ == 0 && key.width + 12 <= line.GetWidth()) paintDrawing(key, line.Min + ImVec2(12, 0));

  const bool hasStops = solution && countVisits(solution->routes) > 0;
  ImGui::SetCursorScreenPos(buttonArea.Min);
  ImGui::BeginDisabled(!hasStops);
  if (button("Itinerary")) itinerary_.open();
  ImGui::EndDisabled();
  const FontScope body(kBodyText);
  itinerary_.draw(hasStops ? solution : nullptr);
}

}  // namespace toplab::ui
