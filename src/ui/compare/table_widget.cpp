#include "ui/compare/table_widget.hpp"

#include <algorithm>
#include <numeric>

#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kTableRowHeight = 26, kTableCellPadding = 6;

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

void drawResultRow(const ResultTable& table, int index) {
  const std::vector<TableCell>& row = table.rows[index];
  const bool continuesGroup = index > 0 && table.rows[index - 1][0].text == row[0].text;
  ImGui::TableNextRow(0, kTableRowHeight);
  if (ImGui::TableGetHoveredRow() == ImGui::TableGetRowIndex()) {
    ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, ink(palette().control));
  }
  for (int column = 0; column < std::ssize(row); ++column) {
    const TableCell& cell = row[column];
    const bool isRepeat = column == 0 && continuesGroup;
    const Colour plain = isRepeat ? palette().mutedText : palette().text;
    drawResultCell(cell.text, column < table.labelColumns, cell.isBest ? palette().accent : plain,
                   cell.isBest || (column == 0 && !isRepeat) ? Weight::Bold : Weight::Regular);
  }
}

void drawResultRows(const ResultTable& table, const std::vector<float>& widths, float spare) {
  const int columns = static_cast<int>(widths.size());
  for (const float width : widths) {
    ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthFixed, width + spare / columns);
  }
  ImGui::TableSetupScrollFreeze(context().layout == Layout::Wide ? table.labelColumns : 1, 1);
  ImGui::TableNextRow(0, kTableRowHeight);
  ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, ink(palette().panel));
  for (int column = 0; column < columns; ++column) {
    drawResultCell(table.columns[column], column < table.labelColumns, palette().mutedText,
                   Weight::Bold);
  }
  ImGuiListClipper clipper;
  for (clipper.Begin(static_cast<int>(table.rows.size()), kTableRowHeight); clipper.Step();) {
    for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) drawResultRow(table, row);
  }
}

}  // namespace

void tableWidget(const ResultTable& table, float height) {
  constexpr float kWordsHeight = 76, kMostSparePerColumn = 70;
  text(table.title, palette().text, 14, Weight::Bold);
  const std::vector<float> widths = resultColumnWidths(table);
  const auto columns = static_cast<float>(widths.size());
  const float bar = ImGui::GetStyle().ScrollbarSize, room = ImGui::GetContentRegionAvail().x;
  const float needed =
      std::accumulate(widths.begin(), widths.end(), bar + 2 * kTableCellPadding * columns);
  const float spare = std::clamp(room - needed, 0.0F, kMostSparePerColumn * columns);
  const float whole = kTableRowHeight * (table.rows.size() + 1.0F) + (needed > room ? bar : 0) + 2;
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {kTableCellPadding, 0});
  ImGui::PushStyleColor(ImGuiCol_TableBorderLight, ink(palette().border.faded(0.6)));
  ImGui::PushStyleColor(ImGuiCol_TableBorderStrong, ink(palette().border));
  if (ImGui::BeginTable(table.title.c_str(), static_cast<int>(widths.size()),
                        ImGuiTableFlags_ScrollX | ImGuiTableFlags_ScrollY |
                            ImGuiTableFlags_PadOuterX | ImGuiTableFlags_BordersInnerH |
                            ImGuiTableFlags_NoSavedSettings,
                        {std::min(room, needed + spare), std::min(whole, height - kWordsHeight)})) {
    drawResultRows(table, widths, std::max(0.0F, spare - columns));
    ImGui::EndTable();
  }
  ImGui::PopStyleColor(2);
  ImGui::PopStyleVar();
  caption(table.note);
}

}  // namespace toplab::ui
