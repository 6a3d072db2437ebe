#include "ui/import/sample_table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/table/columns.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kSampleRowHeight = 21, kRowNumberWidth = 44, kLeastColumnWidth = 118;

void drawColumnChoices(ImportPreview& preview, float width) {
  const std::vector<PointColumn> columns = preview.reading().table.columns;
  ImGui::Dummy({kRowNumberWidth, kControlHeight});
  for (size_t index = 0; index < columns.size(); ++index) {
    ImGui::SameLine(0, index == 0 ? 0 : 4);
    const Hit field =
        dropdownField(fmt::format("Column {}", index + 1), infoOf(columns[index]).label, width - 4);
    popupBelow(field, 180, [&] {
      for (const ColumnInfo& info : allColumns()) {
        if (menuItem(info.label, info.column == columns[index]))
          preview.setColumn(index, info.column);
      }
    });
  }
}

void drawSampleRow(const TableSample& sample, std::string_view number,
                   const std::vector<std::string>& cells, float width, Weight weight) {
  const FontScope font(kSmallText, weight);
  ImGui::Dummy(
      {kRowNumberWidth + width * static_cast<float>(sample.columns.size()) - 4, kSampleRowHeight});
  ImRect cell(ImGui::GetItemRectMin(),
              ImGui::GetItemRectMin() + ImVec2(kRowNumberWidth - 6, kSampleRowHeight));
  drawLabel(cell, number, palette().mutedText, 1);
  cell.Min.x += kRowNumberWidth + 10;
  cell.Max.x = cell.Min.x + width - 16;
  for (size_t index = 0; index < std::min(cells.size(), sample.columns.size()); ++index) {
    const bool isIgnored = sample.columns[index] == PointColumn::Ignored;
    drawLabel(cell, std::string_view(cells[index]).substr(0, cells[index].find('\n')),
              isIgnored ? palette().mutedText.faded(0.6) : palette().text, 0);
    cell.TranslateX(width);
  }
}

}  // namespace

void drawSampleTable(ImportPreview& preview) {
  const size_t columns = preview.reading().table.columns.size();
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
  drawColumnChoices(preview, width);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  if (!sample.header.empty()) drawSampleRow(sample, "", sample.header, width, Weight::Bold);
  int next = 0;
  for (const TableSample::Row& row : sample.rows) {
    if (row.point != next) drawSampleRow(sample, "…", {}, width, Weight::Regular);
    next = row.point + 1;
    drawSampleRow(sample, std::to_string(next), row.cells, width, Weight::Regular);
  }
  ImGui::PopStyleVar();
  ImGui::EndChild();
}

}  // namespace toplab::ui
