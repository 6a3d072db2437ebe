#include "ui/compare/table_widget.hpp"

#include <algorithm>
#include <numeric>

#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kTableRowHeight = 26, kTableCellPadding = 6, kMostSparePerColumn = 70;

// Some of a table's columns, by their places.
using ColumnChoice = std::vector<int>;

std::vector<float> resultColumnWidths(const ResultTable& table) {
  const FontScope font(kSmallText, Weight::Bold);
  std::vector<float> widths;
  for (size_t column = 0; column < table.columns.size(); ++column) {
    // Measuring every cell of a long table would slow each frame.
    const std::string* longest = &table.columns[column];
    for (const auto& row : table.rows) {
      if (row[column].text.size() > longest->size()) longest = &row[column].text;
    }
    widths.push_back(std::max(textWidth(*longest), textWidth(table.columns[column])) + 4);
  }
  return widths;
}

void drawResultCell(std::string_view words, bool isName, Colour colour, Weight weight) {
  if (!ImGui::TableNextColumn()) return;
  const FontScope font(kSmallText, weight);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  drawLabel({corner, corner + ImVec2(ImGui::GetContentRegionAvail().x, kTableRowHeight)}, words,
            colour, isName ? 0 : 1);
}

void drawResultRow(const ResultTable& table, const ColumnChoice& shown, int index) {
  const std::vector<TableCell>& row = table.rows[index];
  const bool continuesGroup = index > 0 && table.rows[index - 1][0].text == row[0].text;
  ImGui::TableNextRow(0, kTableRowHeight);
  if (ImGui::TableGetHoveredRow() == ImGui::TableGetRowIndex()) {
    ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, ink(palette().control));
  }
  for (const int column : shown) {
    const TableCell& cell = row[column];
    const bool isRepeat = column == 0 && continuesGroup;
    const Colour plain = isRepeat ? palette().mutedText : palette().text;
    drawResultCell(cell.text, column < table.labelColumns, cell.isBest ? palette().accent : plain,
                   cell.isBest || (column == 0 && !isRepeat) ? Weight::Bold : Weight::Regular);
  }
}

void drawResultRows(const ResultTable& table, const ColumnChoice& shown) {
  ImGui::TableNextRow(0, kTableRowHeight);
  ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, ink(palette().panel));
  for (const int column : shown) {
    drawResultCell(table.columns[column], column < table.labelColumns, palette().mutedText,
                   Weight::Bold);
  }
  ImGuiListClipper clipper;
  for (clipper.Begin(static_cast<int>(table.rows.size()), kTableRowHeight); clipper.Step();) {
    for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row)
      drawResultRow(table, shown, row);
  }
}

// With a height of 0, it takes what it needs and does not scroll.
void drawResultColumns(const ResultTable& table, const std::vector<float>& widths,
                       const ColumnChoice& shown, float height) {
  const bool scrolls = height > 0;
  const auto columns = static_cast<float>(shown.size());
  const float bar = scrolls ? ImGui::GetStyle().ScrollbarSize : 0;
  const float room = ImGui::GetContentRegionAvail().x;
  float needed = bar;
  for (const int column : shown) needed += widths[column] + 2 * kTableCellPadding;
  const float spare = std::clamp(room - needed, 0.0F, kMostSparePerColumn * columns);
  const float whole = kTableRowHeight * (table.rows.size() + 1.0F) + (needed > room ? bar : 0) + 2;
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {kTableCellPadding, 0});
  ImGui::PushStyleColor(ImGuiCol_TableBorderLight, ink(palette().border.faded(0.6)));
  ImGui::PushStyleColor(ImGuiCol_TableBorderStrong, ink(palette().border));
  ImGui::PushID(shown.back());
  if (ImGui::BeginTable(table.title.c_str(), static_cast<int>(shown.size()),
                        (scrolls ? ImGuiTableFlags_ScrollX | ImGuiTableFlags_ScrollY : 0) |
                            ImGuiTableFlags_PadOuterX | ImGuiTableFlags_BordersInnerH |
                            ImGuiTableFlags_NoSavedSettings,
                        {std::min(room, needed + spare), std::min(whole, height)})) {
    for (const int column : shown) {
      ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthFixed,
                              widths[column] + std::max(0.0F, spare / columns - 1));
    }
    ImGui::TableSetupScrollFreeze(context().layout == Layout::Wide ? table.labelColumns : 1, 1);
    drawResultRows(table, shown);
    ImGui::EndTable();
  }
  ImGui::PopID();
  ImGui::PopStyleColor(2);
  ImGui::PopStyleVar();
}

}  // namespace

void tableWidget(const ResultTable& table, float height) {
  constexpr float kWordsHeight = 76;
  text(table.title, palette().text, 14, Weight::Bold);
  ColumnChoice all(table.columns.size());
  std::iota(all.begin(), all.end(), 0);
  drawResultColumns(table, resultColumnWidths(table), all, std::max(1.0F, height - kWordsHeight));
  caption(table.note);
}

void flowingTable(const ResultTable& table) {
  text(table.title, palette().text, 14, Weight::Bold);
  const float room = ImGui::GetContentRegionAvail().x;
  std::vector<float> widths = resultColumnWidths(table);
  const auto widthOf = [&](const ColumnChoice& columns) {
    float sum = 0;
    for (const int column : columns) sum += widths[column] + 2 * kTableCellPadding + 1;
    return sum;
  };
  // Two columns name a row. Long names are cut, to leave room for a number.
  ColumnChoice names(std::min(table.labelColumns, 2));
  std::iota(names.begin(), names.end(), 0);
  for (const int column : names)
    widths[column] = std::min(widths[column], 0.55F * room / names.size());
  for (int next = static_cast<int>(names.size()); next < std::ssize(widths);) {
    ColumnChoice shown = names;
    shown.push_back(next++);
    while (next < std::ssize(widths) && widthOf(shown) + widthOf({next}) <= room)
      shown.push_back(next++);
    drawResultColumns(table, widths, shown, 0);
  }
  if (!table.note.empty()) caption(table.note);
}

}  // namespace toplab::ui
