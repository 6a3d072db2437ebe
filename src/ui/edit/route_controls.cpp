#include "ui/edit/route_controls.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/views/headline.hpp"
#include "io/write/describe.hpp"
#include "model/itinerary.hpp"
#include "model/text.hpp"
#include "ui/imgui_versions.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr size_t kMostStopsOffered = 100;
constexpr float kStopRowHeight = 28;

bool vehicleChip(int index, bool isChosen, float width) {
  const std::string name = fmt::format("Route {}", index + 1);
  const Hit hit =
      hitArea("Draw " + name, {width, kControlHeight}, Role::Option, isChosen ? "on" : "off");
  const Colour colour = palette().series(index);
  fillControl(hit, isChosen ? colour.faded(0.18) : palette().control);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (isChosen) strokeRectangle(list, hit.area.Min, hit.area.Max, ink(colour), kCornerRadius, 2);
  list.AddCircleFilled({hit.area.Min.x + 14, hit.area.GetCenter().y}, 5, ink(colour));
  drawLabel({hit.area.Min + ImVec2(20, 0), hit.area.Max - ImVec2(4, 0)},
            width > textWidth(name) + 28 ? name : std::to_string(index + 1), palette().text);
  return hit.isPressed;
}

void drawStopsInReach(const Instance& instance, RouteDrawing& drawing) {
  std::vector<int> points = drawing.inReach();
  const auto distanceTo = [&, last = drawing.lastStop()](int point) {
    return instance.travel(last, point);
  };
  std::ranges::stable_sort(points, {}, distanceTo);
  points.resize(std::min(points.size(), kMostStopsOffered));
  menuHeading(points.empty() ? "Nothing is in reach." : "In reach, nearest first");
  const Schedule schedule = drawing.schedule();
  for (const int point : points) {
    const std::string where =
        hasTimetable(instance)
            ? "at " + timeText(instance.data(), schedule.appending(point).stop.start)
            : fmt::format("{}{} away", shortNumber(distanceTo(point), 1),
                          budgetUnit(instance.data()));
    if (menuItem("Point " + pointLabel(instance, point), false,
                 fmt::format("score {}, {}", shortNumber(instance.score(point)), where))) {
      drawing.pick(point);
    }
  }
}

// True when its button is pressed.
bool stopRow(const Instance& instance, int position, int point) {
  ImGui::Dummy({ImGui::GetContentRegionAvail().x - kStopRowHeight - kGap, kStopRowHeight});
  ImRect area(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  if (ImGui::IsItemHovered()) context().hovered.point = point;
  const std::string score = shortNumber(instance.score(point));
  drawLabel(area, score, palette().mutedText, 1);
  area.Max.x -= textWidth(score) + kGap;
  drawLabel(area, fmt::format("{}.  Point {}", position + 1, pointLabel(instance, point)),
            context().lit.point == point ? palette().accent : palette().text, 0);
  ImGui::SameLine();
  return symbolButton(fmt::format("Remove stop {}", position + 1), "×", kStopRowHeight);
}

}  // namespace

void drawVehicleChoice(EditState& state, float width) {
  const int count = static_cast<int>(state.drawing.solution().routes.size());
  const int chosen = state.drawing.vehicle();
  const float chipWidth = std::min(96.0F, ImFloor(width / static_cast<float>(count)) - 4);
  const auto offerEach = [&](const std::function<bool(int)>& isPicked) {
    for (int index = 0; index < count; ++index) {
      if (!isPicked(index)) continue;
      state.settings.vehicle = index;
      state.settings.shownRival = -1;
    }
  };
  if (chipWidth >= 44) {
    return offerEach([&](int index) {
      if (index > 0) ImGui::SameLine(0, 4);
      return vehicleChip(index, index == chosen, chipWidth);
    });
  }
  popupBelow(dropdownField("Route to draw", fmt::format("Route {}", chosen + 1), 140), 200, [&] {
    offerEach([&](int index) {
      return menuItem(fmt::format("Draw Route {}", index + 1), index == chosen);
    });
  });
}

void drawRouteBudget(const Workspace& workspace, const RouteDrawing& drawing) {
  // A single column has the refusal below the headline.
  const bool showsRefusal = context().layout == Layout::Wide;
  const Instance& instance = *workspace.instance();
  const Schedule schedule = drawing.schedule();
  const double length = schedule.length();
  const bool fits = schedule.fits() || drawing.isUnfinished();
  heading(budgetHeadline(instance, drawing));
  meter(length > 0 ? length / std::max(length, instance.tmax()) : 0,
        fits ? palette().series(drawing.vehicle()) : palette().bad);
  const auto inReach = std::ssize(drawing.inReach());
  if (!fits || (!schedule.fits() && inReach == 0)) {
    text("Remove stops until the route fits.", palette().bad, 14);
  } else if (!drawing.refusal().empty() && showsRefusal) {
    text(drawing.refusal(), palette().warning, 14);
  } else if (inReach == 0) {
    text("Nothing more is in reach.", palette().text, 14);
  } else {
    text(fmt::format("{} in reach. {}{}.", counted(inReach, "point"), forPointer("Click one"),
                     drawing.route().empty() ? " to begin" : " to go on, or a stop to remove it"),
         palette().text, 14);
  }
}

void drawStopEditor(const Workspace& workspace, RouteDrawing& drawing) {
  const Instance& instance = *workspace.instance();
  popupBelow(dropdownField("Add a stop", "Add a stop", kFill), 320,
             [&] { drawStopsInReach(instance, drawing); });
  const float half = shareOfLine(2);
  ImGui::BeginDisabled(drawing.route().empty());
  if (button("Clear route", half)) drawing.clearRoute();
  ImGui::EndDisabled();
  ImGui::SameLine();
  ImGui::BeginDisabled(drawing.isEmpty());
  if (button("Clear all", half)) drawing.clearAll();
  ImGui::EndDisabled();

  const Route route = drawing.route();
  const FontScope font(14);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 2);
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(route.size()), kStopRowHeight + 2);
  while (clipper.Step()) {
    for (int position = clipper.DisplayStart; position < clipper.DisplayEnd; ++position) {
      if (stopRow(instance, position, route[position])) drawing.pick(route[position]);
    }
  }
  ImGui::PopStyleVar();
}

}  // namespace toplab::ui
