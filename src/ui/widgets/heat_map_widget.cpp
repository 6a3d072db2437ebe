#include "ui/widgets/heat_map_widget.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "chart/ticks.hpp"
#include "model/text.hpp"
#include "ui/imgui_versions.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kRowLabelsWidth = 36, kColumnLabelsHeight = 20, kHeatLegendHeight = 56;

int placeInOrder(const std::vector<int>& order, int member) {
  return static_cast<int>(std::find(order.begin(), order.end(), member) - order.begin());
}

RunPair movedByKeys(const std::vector<int>& order, RunPair cell) {
  const int down = arrowKeys(ImGuiKey_UpArrow, ImGuiKey_DownArrow);
  const int right = arrowKeys(ImGuiKey_LeftArrow, ImGuiKey_RightArrow);
  if (down == 0 && right == 0) return cell;
  if (cell.isEmpty()) cell = {order.front(), order.front()};
  const auto moved = [&](int member, int by) {
    return order[std::clamp(placeInOrder(order, member) + by, 0,
                            static_cast<int>(order.size()) - 1)];
  };
  return {moved(cell.first, down), moved(cell.second, right)};
}

}  // namespace

void HeatMapWidget::adopt(const std::shared_ptr<const DiversityMatrix>& matrix) {
  if (matrix_.lock() == matrix) return;
  matrix_ = matrix;
  low_ = high_ = matrix->triangle.empty() ? 0 : matrix->triangle.front();
  for (const double value : matrix->triangle) {
    low_ = std::min(low_, value);
    high_ = std::max(high_, value);
  }
  if (std::exchange(size_, matrix->size) != matrix->size) cellsShown_ = static_cast<float>(size_);
}

void HeatMapWidget::navigate(const Gestures& gestures, int size) {
  const auto all = static_cast<float>(size);
  const ImVec2 anchor = gestures.anchor - square_.Min;
  const ImVec2 anchorCell = firstCell_ + (anchor - gestures.pan) / cellSide();
  cellsShown_ =
      std::clamp(cellsShown_ / static_cast<float>(gestures.zoom), std::min(8.0F, all), all);
  firstCell_ =
      ImClamp(anchorCell - anchor / cellSide(), {0, 0}, {all - cellsShown_, all - cellsShown_});
}

void HeatMapWidget::drawAxes(const std::vector<int>& order) const {
  const FontScope font(12);
  const int step = static_cast<int>(std::max(1.0, roundStep((size_ > 99 ? 38 : 24) / cellSide())));
  for (int place = step - 1; place < size_; place += step) {
    const std::string number = std::to_string(order[place] + 1);
    const float middle = static_cast<float>(place) + 0.5F;
    const ImVec2 at = square_.Min + (ImVec2(middle, middle) - firstCell_) * cellSide();
    if (at.x >= square_.Min.x && at.x <= square_.Max.x) {
      drawLabel({at.x - 20, square_.Max.y, at.x + 20, square_.Max.y + kColumnLabelsHeight}, number,
                palette().mutedText);
    }
    if (at.y >= square_.Min.y && at.y <= square_.Max.y) {
      drawLabel({square_.Min.x - kRowLabelsWidth, at.y - 8, square_.Min.x - 5, at.y + 8}, number,
                palette().mutedText, 1);
    }
  }
}

void HeatMapWidget::drawLegend(const ImRect& area, Measure measure) const {
  constexpr int kBands = 20;
  const FontScope font(12);
  const ImRect words(area.Min, {area.Max.x, area.Min.y + 20});
  drawLabel(words, infoOf(measure).name, palette().text);
  if (area.GetWidth() > textWidth(infoOf(measure).name) + 110) {
    drawLabel(words, "alike", palette().mutedText, 0);
    drawLabel(words, "unlike", palette().mutedText, 1);
  }
  const float top = words.Max.y, bottom = top + 10;
  const auto xOf = [&](double share) {
    return area.Min.x + area.GetWidth() * static_cast<float>(share);
  };
  for (int band = 0; band < kBands; ++band) {
    const double from = 1.0 * band / kBands, to = (band + 1.0) / kBands;
    const ImU32 left = ink(heatColour(from)), right = ink(heatColour(to));
    ImGui::GetWindowDrawList()->AddRectFilledMultiColor({xOf(from), top}, {xOf(to), bottom}, left,
                                                        right, right, left);
  }
  for (const Tick& tick :
       roundTicks(low_, high_, std::max(3, static_cast<int>(area.GetWidth() / 40)))) {
    const float x = xOf(high_ > low_ ? (tick.value - low_) / (high_ - low_) : 0);
    ImGui::GetWindowDrawList()->AddLine({x, bottom}, {x, bottom + 3}, ink(palette().mutedText));
    drawLabel({x - 25, bottom + 3, x + 25, bottom + 20}, tick.label, palette().mutedText);
  }
}

void HeatMapWidget::outline(const std::vector<int>& order, RunPair cell, Colour colour) const {
  if (cell.isEmpty()) return;
  const ImVec2 place(placeInOrder(order, cell.second) + 0.5F,
                     placeInOrder(order, cell.first) + 0.5F);
  const ImVec2 centre = square_.Min + (place - firstCell_) * cellSide();
  const float half = std::max(cellSide() / 2, 2.0F) + 1.5F;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PushClipRect(square_.Min - ImVec2(3, 3), square_.Max + ImVec2(3, 3), true);
  const ImU32 guide = ink(Colour::hex(0xffffff).faded(0.55));
  list.AddLine({square_.Min.x, centre.y}, {centre.x - half, centre.y}, guide);
  list.AddLine({centre.x, centre.y + half}, {centre.x, square_.Max.y}, guide);
  strokeRectangle(list, centre - ImVec2(half, half), centre + ImVec2(half, half), IM_COL32_BLACK, 1,
                  4);
  strokeRectangle(list, centre - ImVec2(half, half), centre + ImVec2(half, half), ink(colour), 1,
                  2);
  list.PopClipRect();
}

bool HeatMapWidget::draw(std::string_view label,
                         const std::shared_ptr<const DiversityMatrix>& matrix,
                         const std::vector<int>& order, std::string_view member, RunPair& selected,
                         ImVec2 size) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 margins(kRowLabelsWidth + 12, kColumnLabelsHeight + kHeatLegendHeight);
  const float side = ImFloor(std::max(16.0F, std::min(size.x - margins.x, size.y - margins.y)));
  ImGui::BeginGroup();
  ImGui::SetCursorScreenPos(
      ImFloor(corner + (size - margins - ImVec2(side, side)) / 2 + ImVec2(kRowLabelsWidth, 0)));
  const Hit hit = hitArea(label, {side, side}, Role::Picture);
  const RunPair before = selected;
  if (hit.isVisible && matrix->size > 0) {
    square_ = hit.area;
    adopt(matrix);
    const Gestures gestures = readGestures(hit);
    navigate(gestures, size_);
    selected = movedByKeys(order, selected);
    context().painter.paint({matrix, low_, high_, order, square_.Min.x, square_.Min.y, side,
                             firstCell_.x, firstCell_.y, cellsShown_, palette().control});
    if (hit.isHovered && square_.Contains(ImGui::GetMousePos())) {
      const ImVec2 at = firstCell_ + (ImGui::GetMousePos() - square_.Min) / cellSide();
      const RunPair cell{order[std::min<int>(at.y, size_ - 1)],
                         order[std::min<int>(at.x, size_ - 1)]};
      context().hovered = {.run = cell.first, .otherRun = cell.second};
      const auto called = [&](int index) {
        return nameOf ? nameOf(index) : fmt::format("{} {}", member, index + 1);
      };
      tooltip(fmt::format("{} and {}\n{}: {}", called(cell.first), called(cell.second),
                          infoOf(matrix->measure).name,
                          shortNumber(matrix->at(cell.first, cell.second))));
      if (gestures.isClick) selected = cell;
    }
    const Highlight& lit = context().lit;
    outline(order, {lit.run, lit.otherRun < 0 ? lit.run : lit.otherRun}, Colour::hex(0xffffff));
    outline(order, selected, Colour::hex(0xff5a5a));
    drawAxes(order);
    drawLegend(
        {square_.GetBL() + ImVec2(0, kColumnLabelsHeight), square_.Max + ImVec2(0, margins.y)},
        matrix->measure);
  }
  ImGui::SetCursorScreenPos(corner);
  ImGui::Dummy(size);
  ImGui::EndGroup();
  return selected != before;
}

}  // namespace toplab::ui
