#include "ui/import/sample_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "io/table/columns.hpp"
#include "io/text/angle.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kSampleRowHeight = 21, kRowNumberWidth = 44, kLeastColumnWidth = 118;

/// Of a matrix, only the first few columns are shown.
std::vector<size_t> shownColumns(const TableSample& sample) {
  constexpr int kMostMatrixColumns = 4;
  std::vector<size_t> shown;
  int trips = 0;
  for (size_t index = 0; index < sample.columns.size(); ++index) {
    if (sample.columns[index] != PointColumn::Travel || ++trips <= kMostMatrixColumns)
      shown.push_back(index);
  }
  return shown;
}

void drawColumnMenu(ImportPreview& preview, size_t index) {
  const TableSample& sample = preview.reading().table;
  const PointColumn current = sample.columns[index];
  const bool holdsPairs = std::ranges::any_of(sample.rows, [&](const TableSample::Row& row) {
    return index < row.cells.size() && !parseNumber(row.cells[index]) &&
           parseTypedPlace(row.cells[index]);
  });
  for (const ColumnInfo& info : allColumns()) {
    if ((info.column == PointColumn::Travel) != (current == PointColumn::Travel)) continue;
    if (info.column == PointColumn::Departure && current != info.column) continue;
    if (isPairColumn(info.column) && !holdsPairs && !isPairColumn(current)) continue;
    if (menuItem(info.label, info.column == current)) preview.setColumn(index, info.column);
  }
}

void drawColumnChoices(ImportPreview& preview, std::span<const size_t> shown, float width) {
  const std::vector<PointColumn> columns = preview.reading().table.columns;
  ImGui::Dummy({kRowNumberWidth, kControlHeight});
  for (const size_t index : shown) {
    ImGui::SameLine(0, index == 0 ? 0 : 4);
    const Hit field =
        dropdownField(fmt::format("Column {}", index + 1), infoOf(columns[index]).label, width - 4);
    popupBelow(field, 180, [&] { drawColumnMenu(preview, index); });
  }
}

/// More than a column shows. A long note would be slow to measure.
std::string_view beginningOfCell(std::string_view cell) {
  constexpr size_t kMostBytes = 300;
  return beginningOf(cell, std::min(cell.find('\n'), kMostBytes));
}

void drawSampleRow(const TableSample& sample, std::span<const size_t> shown,
                   std::string_view number, const std::vector<std::string>& cells, float width,
                   Weight weight) {
  const FontScope font(kSmallText, weight);
  ImGui::Dummy({kRowNumberWidth + width * static_cast<float>(shown.size()) - 4, kSampleRowHeight});
  ImRect cell(ImGui::GetItemRectMin(),
              ImGui::GetItemRectMin() + ImVec2(kRowNumberWidth - 6, kSampleRowHeight));
  drawLabel(cell, number, palette().mutedText, 1);
  cell.Min.x += kRowNumberWidth + 10;
  cell.Max.x = cell.Min.x + width - 16;
  for (const size_t index : shown) {
    if (index >= std::min(cells.size(), sample.columns.size())) break;
    const bool isIgnored = sample.columns[index] == PointColumn::Ignored;
    drawLabel(cell, beginningOfCell(cells[index]),
              isIgnored ? palette().mutedText.faded(0.6) : palette().text, 0);
    cell.TranslateX(width);
  }
}

}  // namespace

void drawSampleTable(ImportPreview& preview) {
  const std::vector<size_t> shown = shownColumns(preview.reading().table);
  const size_t columns = shown.size();
  if (columns == 0) return;
  const float width =
      std::max(kLeastColumnWidth, std::floor((ImGui::GetContentRegionAvail().x - kRowNumberWidth) /
                                             static_cast<float>(columns)));
  const TableSample& sample = preview.reading().table;
  const size_t lines =
      sample.rows.size() + !sample.header.empty() + (sample.points > sample.rows.size());
  const float height = kControlHeight + kGap + kSampleRowHeight * static_cast<float>(lines) +
                       (width == kLeastColumnWidth ? ImGui::GetStyle().ScrollbarSize + 1 : 1);
  ImGui::BeginChild("sample", {0, height}, ImGuiChildFlags_NavFlattened,
                    ImGuiWindowFlags_HorizontalScrollbar);
  drawColumnChoices(preview, shown, width);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  if (!sample.header.empty())
    drawSampleRow(sample, shown, "Point", sample.header, width, Weight::Bold);
  int next = 0;
  for (const TableSample::Row& row : sample.rows) {
    if (row.point != next) drawSampleRow(sample, shown, "…", {}, width, Weight::Regular);
    next = row.point + 1;
    drawSampleRow(sample, shown, std::to_string(next), row.cells, width, Weight::Regular);
  }
  ImGui::PopStyleVar();
  ImGui::EndChild();
}

}  // namespace toplab::ui
