#include "ui/optimise/unvisited_panel.hpp"

#include <algorithm>

#include "io/write/describe.hpp"
#include "model/text.hpp"
#include "ui/widgets/chart_widget.hpp"
#include "ui/widgets/hit_area.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kUnvisitedRowHeight = 66, kReasonLine = 16;

std::vector<std::string> linesOfReason(std::string_view reason, float rowWidth) {
  return drawingStyle({}).wrapped(reason, kSmallText, rowWidth - 2 * kGap);
}

// The reasons that rules give can take more lines. The first rows stand for all.
float unvisitedRowHeight(const Instance& instance, const UnvisitedPoints& unvisited,
                         const std::vector<int>& points) {
  constexpr size_t kMostMeasured = 30;
  float height = kUnvisitedRowHeight;
  if (!instance.hasRules()) return height;
  for (size_t row = 0; row < std::min(points.size(), kMostMeasured); ++row) {
    const std::string reason = sentenceFor(instance, unvisited.explain(points[row]));
    const size_t lines = linesOfReason(reason, ImGui::GetContentRegionAvail().x).size();
    height = std::max(height, kReasonLine * static_cast<float>(lines) + 34);
  }
  return height;
}

bool unvisitedRow(const Instance& instance, const Unvisited& unvisited, bool isChosen,
                  float height) {
  const int point = unvisited.point;
  const std::string label = "Point " + pointLabel(instance, point),
                    reason = sentenceFor(instance, unvisited);
  const Hit hit = hitArea(label, {kFill, height}, Role::Option, reason);
  if (hit.isHovered || hasKeyboardFocus()) context().hovered.point = point;
  fillControl(hit, palette().accent.faded(isChosen || context().lit.point == point ? 0.13 : 0));
  ImRect headline(hit.area.Min + ImVec2(kGap, 5), {hit.area.Max.x - kGap, hit.area.Min.y + 25});
  const std::string score =
      instance.point(point).required ? "required" : "score " + shortNumber(instance.score(point));
  const std::string& name = instance.point(point).name;
  drawLabel({headline.Min, headline.Max - ImVec2(textWidth(score), 0)}, name.empty() ? label : name,
            palette().text, 0);
  const FontScope font(kSmallText);
  drawLabel(headline, score, instance.point(point).required ? palette().bad : palette().text, 1);
  ImRect line(headline.GetBL() + ImVec2(0, 2), headline.Max + ImVec2(0, 2 + kReasonLine));
  for (const std::string& words : linesOfReason(reason, hit.area.GetWidth())) {
    if (line.Max.y > hit.area.Max.y) break;
    drawLabel(line, words, palette().mutedText, 0);
    line.TranslateY(kReasonLine);
  }
  return hit.isPressed;
}

}  // namespace

void addExplanations(MapScene& scene, const UnvisitedPoints& unvisited, int point) {
  scene.describePoint = [&unvisited, &instance = *scene.instance](int described) {
    return unvisited.includes(described) ? sentenceFor(instance, unvisited.explain(described)) : "";
  };
  if (!unvisited.includes(point) || scene.instance->isExcluded(point)) return;
  const Unvisited why = unvisited.explain(point);
  const Colour colour = why.route < 0 ? palette().mutedText : palette().series(why.route);
  const LegLook look{.colour = colour, .hasArrow = false, .isDashed = true};
  scene.legs.insert(scene.legs.end(), {{why.from, point, look}, {point, why.to, look}});
  scene.points[point] = {scene.points[point].fill, colour, 2, -1, true};
}

void drawUnvisitedList(const Instance& instance, const Solution& solution, int& chosenPoint) {
  const UnvisitedPoints unvisited(instance, solution.routes);
  const std::vector<int> points = unvisited.points();
  if (points.empty()) return caption("Every point is visited.");
  caption(counted(static_cast<int>(points.size()), "point") +
          ", the most valuable first. Choose one to see its detour." +
          (instance.data().speed > 0 ? " A detour includes the visit." : ""));
  const float height = unvisitedRowHeight(instance, unvisited, points);
  // A point chosen on the map may be far down the list.
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  int& revealed = *storage.GetIntRef(ImGui::GetID("revealed point"), -1);
  if (std::exchange(revealed, chosenPoint) != chosenPoint && unvisited.includes(chosenPoint)) {
    const auto row = std::find(points.begin(), points.end(), chosenPoint) - points.begin();
    const ImVec2 corner = ImGui::GetCursorScreenPos() + ImVec2(0, static_cast<float>(row) * height);
    ImGui::ScrollToRect(ImGui::GetCurrentWindow(), {corner, corner + ImVec2(1, height)});
  }
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  ImGuiListClipper clipper;
  for (clipper.Begin(static_cast<int>(points.size()), height); clipper.Step();) {
    for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
      const bool isChosen = points[row] == chosenPoint;
      if (unvisitedRow(instance, unvisited.explain(points[row]), isChosen, height)) {
        chosenPoint = isChosen ? -1 : points[row];
      }
    }
  }
  ImGui::PopStyleVar();
}

}  // namespace toplab::ui
