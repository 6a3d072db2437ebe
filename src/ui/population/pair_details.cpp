#include "ui/population/pair_details.hpp"

#include <fmt/core.h>

#include "model/text.hpp"
#include "ui/imgui_versions.hpp"
#include "ui/playback/transport_buttons.hpp"
#include "ui/population/population_scenes.hpp"
#include "ui/widgets/buttons.hpp"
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

void drawPointCountCell(const PointCountStep& shown, const SharedCell& cell, const ImRect& area) {
  const bool isTaken = shown.isTaken(cell.row, cell.column);
  const bool isStruck = shown.isStruckOut(cell.row, cell.column);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.Min, area.Max, ink(isTaken ? palette().accent : palette().control), 5);
  drawLabel(area, std::to_string(cell.shared),
            isTaken    ? palette().onAccent
            : isStruck ? palette().mutedText
                       : palette().text);
  const std::optional<SharedCell> current = shown.current();
  if (current == cell) strokeRectangle(list, area.Min, area.Max, ink(palette().text), 5, 2);
  if (!isStruck) return;
  const bool isJustStruck = current && (current->row == cell.row || current->column == cell.column);
  list.AddLine(area.GetBL() + ImVec2(5, -5), area.GetTR() + ImVec2(-5, 5),
               ink(isJustStruck ? palette().bad : palette().point), isJustStruck ? 1.8F : 1.2F);
}

void drawPointCountTable(const PointCountStep& shown) {
  const int routes = static_cast<int>(shown.count.table.size());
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
      const SharedCell shared{row, column, shown.count.table[row][column]};
      drawPointCountCell(shown, shared, area);
      if (hit.isHovered && area.Contains(ImGui::GetMousePos())) {
        context().hovered = {.route = row, .otherRoute = column};
        tooltip(fmt::format("Route {} of the first run and route {} of the second share {}.",
                            row + 1, column + 1, counted(shared.shared, "point")));
      }
    }
  }
  ImGui::EndChild();
}

// The middle button stays one control throughout, so the keyboard's focus can rest on it.
void drawPointCountButtons(const PointCountStep& shown, int& step) {
  const bool isStepping = step >= 0;
  const float width = shareOfLine(3);
  ImGui::BeginDisabled(step <= 0);
  if (iconButton("Previous PointCount step", Icon::Back, width - 30)) --step;
  ImGui::EndDisabled();
  ImGui::SameLine();
  const Hit hit = hitArea("Next PointCount step", {width + 60, kControlHeight}, Role::Button,
                          std::to_string(step));
  fillControl(hit, mix(palette().canvas, palette().accent, 0.14));
  drawLabel(hit.area,
            !isStepping           ? "Step through it"
            : step < shown.last() ? "Next step"
                                  : "Start again",
            palette().accent);
  if (hit.isPressed) step = step < shown.last() ? step + 1 : 0;
  ImGui::SameLine();
  ImGui::BeginDisabled(!isStepping);
  if (iconButton("Whole PointCount calculation", Icon::Last, width - 30)) step = -1;
  ImGui::EndDisabled();
}

void drawDifferenceArithmetic(const PointCountStep& shown, bool isStepping) {
  if (isStepping) {
    text(shown.sentence(), palette().text, 14);
  } else {
    caption("Take the largest cell, strike out its row and column, and repeat.");
  }
  text(shown.sum());
  if (shown.step < shown.last()) return;
  if (!isStepping) caption("Subtract that from the mean number of points.");
  text(shown.result(), palette().text, kTitleText, Weight::Bold);
}

}  // namespace

Highlight routesToLight(const PopulationState& state) {
  const Highlight& lit = context().lit;
  if (state.settings.pointCountStep < 0 || lit.route >= 0 || lit.otherRoute >= 0) return lit;
  const std::optional<PointCountStep> shown = state.pointCountStep();
  const std::optional<SharedCell> cell = shown ? shown->current() : std::nullopt;
  return cell ? Highlight{.route = cell->row, .otherRoute = cell->column} : lit;
}

void drawPairDetails(PopulationState& state) {
  const std::optional<PointCountStep> shown = state.pointCountStep();
  if (!shown) return;
  const Population& population = *state.population();
  const RunPair runs = state.selected();
  const Instance& instance = *population.request.instance;
  const Solution &x = population.solutions[runs.first], &y = population.solutions[runs.second];
  drawRunFigures(runs.first, x, firstRunColour());
  drawRunFigures(runs.second, y, secondRunColour());

  heading("PointCount");
  caption(fmt::format(
      "Points that each route of run {} (rows) shares with each route of run {} (columns).",
      runs.first + 1, runs.second + 1));
  drawPointCountTable(*shown);
  drawPointCountButtons(*shown, state.settings.pointCountStep);
  drawDifferenceArithmetic(*shown, state.settings.pointCountStep >= 0);

  heading("By each measure");
  for (const MeasureInfo& info : measures()) {
    statRow(info.name, shortNumber(distanceBetween(instance, x.routes, y.routes, info.measure), 3));
    hint(info.summary);
  }
}

}  // namespace toplab::ui
