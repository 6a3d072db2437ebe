#include "ui/playback/race_picture.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/playback/narration.hpp"
#include "app/playback/step_marks.hpp"
#include "model/text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kLaneTitleHeight = 24, kRoomyLane = 260;

ImVec2 raceGrid(int cells, int columns) {
  const int rows = (cells + columns - 1) / columns;
  return {static_cast<float>(columns), static_cast<float>(rows)};
}

// The number of columns that gives the largest maps.
int raceColumns(int cells, ImVec2 room) {
  return std::ranges::max({2, 3, 4, cells}, {}, [&](int columns) {
    const ImVec2 cell = room / raceGrid(cells, columns);
    return std::min(cell.x, cell.y - kLaneTitleHeight);
  });
}

// True when it is pressed.
bool drawLaneTitle(const Replay& lane, const ImRect& area) {
  const std::string score = shortNumber(lane.scoreSoFar());
  ImGui::SetCursorScreenPos(area.Min);
  const Hit hit = hitArea(fmt::format("Watch {} alone", shortName(lane.method())), area.GetSize(),
                          Role::Button, score);
  hint(fmt::format("{}\n{}. Click to watch it alone.", methodName(lane.method()),
                   stepHeadline(lane)));
  fillControl(hit, palette().control);
  const FontScope font(area.GetWidth() < kRoomyLane ? 12 : 14, Weight::Bold);
  const ImRect words(area.Min + ImVec2(kGap, 0), area.Max - ImVec2(kGap, 0));
  const bool hasRoom = area.GetWidth() >= kRoomyLane;
  drawLabel(words, hasRoom ? titleOf(lane.method()) : shortName(lane.method()), palette().text, 0);
  drawLabel(words, score, palette().text, 1);
  return hit.isPressed;
}

void drawStandings(const Workspace& workspace, std::span<const Replay> lanes, ImRect area) {
  const double lead = leadingScore(lanes);
  double fullScale = workspace.best() ? workspace.best()->score : 0;
  for (const Replay& lane : lanes) fullScale = std::max(fullScale, lane.solution().score);
  area.Expand({-6, 0});
  const FontScope font(area.GetWidth() < kRoomyLane ? 12 : 14);
  drawLabel(cutTop(area, kLaneTitleHeight),
            workspace.best() ? "Best known: " + shortNumber(workspace.best()->score) : "Scores",
            palette().mutedText, 1);
  const float rowHeight = std::min(area.GetHeight() / static_cast<float>(lanes.size()), 46.0F);
  for (const Replay& lane : lanes) {
    ImRect row = cutTop(area, rowHeight);
    const ImRect bar = cutTop(row, 18);
    const float left = bar.Min.x + textWidth(shortName(lanes.back().method())) + kGap;
    const double score = lane.scoreSoFar();
    drawLabel(bar, shortName(lane.method()), palette().text, 0);
    fillMeter({{left, bar.Min.y + 3}, bar.Max - ImVec2(0, 3)},
              fullScale > 0 ? score / fullScale : 0,
              score == lead ? palette().accent : palette().point);
    if (row.GetHeight() < 12) continue;
    const FontScope small(row.GetHeight() < 16 ? 11 : 12);
    drawLabel({left, row.Min.y, row.Max.x, row.Min.y + 14}, stepHeadline(lane), palette().mutedText,
              0);
  }
}

}  // namespace

void RacePicture::draw(Workspace& workspace, BuildState& state, const ImRect& area) {
  const std::vector<Replay>& lanes = state.replays();
  const int cells = static_cast<int>(lanes.size()) + 1;
  const int columns = raceColumns(cells, area.GetSize());
  const ImVec2 size = ImFloor((area.GetSize() - ImVec2(4, 4)) / raceGrid(cells, columns));
  const auto cellOf = [&](int index) {
    const int row = index / columns;
    const ImVec2 corner =
        area.Min + size * ImVec2(static_cast<float>(index % columns), static_cast<float>(row));
    return ImRect(corner + ImVec2(4, 4), corner + size);
  };
  for (int index = 0; index < std::ssize(lanes); ++index) {
    const Method& method = lanes[index].method();
    ImRect cell = cellOf(index);
    if (drawLaneTitle(lanes[index], cutTop(cell, kLaneTitleHeight))) {
      Method& chosen = state.settings.method;
      if (!method.isRule()) chosen = withHeuristic(chosen, method.heuristic);
      state.settings.isRace = false;
    }
    MapScene scene(workspace.instance());
    addLaneMarks(scene, lanes[index]);
    ImGui::SetCursorScreenPos(cell.Min);
    maps_.at(index).draw("Map of " + shortName(method), scene, workspace.camera,
                         ImMax(cell.GetSize(), {1, 1}));
  }
  drawStandings(workspace, lanes, cellOf(cells - 1));
}

}  // namespace toplab::ui
