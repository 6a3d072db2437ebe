#include "ui/population/pair_details.hpp"

#include <fmt/core.h>

#include "model/text.hpp"
#include "ui/population/population_scenes.hpp"
#include "ui/widgets/hit_area.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

void drawRunFigures(int run, const Solution& solution, Colour colour) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::GetWindowDrawList()->AddCircleFilled(corner + ImVec2(6, 9.5F), 6, ink(colour));
  ImGui::Indent(20);
  statRow(fmt::format("Run {}", run + 1),
          fmt::format("score {}, {}", shortNumber(solution.score),
                      counted(countVisits(solution.routes), "point")));
  ImGui::Unindent(20);
}

void drawPointCountTable(const PointCount& count) {
  const int routes = static_cast<int>(count.table.size());
  const ImVec2 cell(std::clamp(ImGui::GetContentRegionAvail().x / (routes + 1.0F), 26.0F, 52.0F),
                    routes > 6 ? 24 : 30);
  const ImVec2 size = cell * (routes + 1.0F);
  const float scrollbar =
      size.x > ImGui::GetContentRegionAvail().x + 1 ? ImGui::GetStyle().ScrollbarSize : 0;
  ImGui::BeginChild("point count", {0, size.y + scrollbar}, ImGuiChildFlags_NavFlattened,
                    ImGuiWindowFlags_HorizontalScrollbar);
  const Hit hit = hitArea("PointCount table", ImFloor(size), Role::Picture);
  const auto areaOf = [&](int row, int column) {
    const ImVec2 corner = hit.area.Min + cell * ImVec2(column + 1.0F, row + 1.0F);
    return ImRect(corner + ImVec2(1, 1), corner + cell - ImVec2(1, 1));
  };
  for (int row = 0; row < routes; ++row) {
    const FontScope font(routes > 6 ? 12 : kBodyText);
    drawLabel(areaOf(row, -1), fmt::format("R{}", row + 1), firstRunColour());
    drawLabel(areaOf(-1, row), fmt::format("R{}", row + 1), secondRunColour());
    for (int column = 0; column < routes; ++column) {
      const ImRect area = areaOf(row, column);
      if (!ImGui::IsRectVisible(area.Min, area.Max)) continue;
      const SharedCell shared{row, column, count.table[row][column]};
      const bool isTaken =
          std::find(count.taken.begin(), count.taken.end(), shared) != count.taken.end();
      ImGui::GetWindowDrawList()->AddRectFilled(
          area.Min, area.Max, ink(isTaken ? palette().accent : palette().control), 5);
      drawLabel(area, std::to_string(shared.shared), isTaken ? palette().onAccent : palette().text);
      if (hit.isHovered && area.Contains(ImGui::GetMousePos())) {
        context().hovered = {.route = row, .otherRoute = column};
        tooltip(fmt::format("Route {} of the first run and route {} of the second share {}.",
                            row + 1, column + 1, counted(shared.shared, "point")));
      }
    }
  }
  ImGui::EndChild();
}

void drawDifferenceArithmetic(const PointCount& count) {
  std::string sum;
  for (const SharedCell& cell : count.taken)
    sum += (sum.empty() ? "" : " + ") + std::to_string(cell.shared);
  caption("Take the largest cell, strike out its row and column, and repeat.");
  text(count.taken.size() > 1 ? fmt::format("matched = {} = {}", sum, count.matched)
                              : fmt::format("matched = {}", count.matched));
  caption("Subtract that from the mean number of points.");
  text(fmt::format("({} + {}) / 2 − {} = {}", count.pointsInX, count.pointsInY, count.matched,
                   shortNumber(count.difference())),
       palette().text, kTitleText, Weight::Bold);
}

}  // namespace

void drawPairDetails(const Population& population, RunPair runs) {
  const Instance& instance = *population.request.instance;
  const Solution &x = population.solutions[runs.first], &y = population.solutions[runs.second];
  drawRunFigures(runs.first, x, firstRunColour());
  drawRunFigures(runs.second, y, secondRunColour());

  const PointCount count = pointCount(x.routes, y.routes, instance.size());
  heading("PointCount");
  caption(fmt::format(
      "Points that each route of run {} (rows) shares with each route of run {} (columns).",
      runs.first + 1, runs.second + 1));
  drawPointCountTable(count);
  drawDifferenceArithmetic(count);

  heading("By each measure");
  for (const MeasureInfo& info : measures()) {
    statRow(info.name, shortNumber(distanceBetween(instance, x.routes, y.routes, info.measure), 3));
    hint(info.summary);
  }
}

}  // namespace toplab::ui
