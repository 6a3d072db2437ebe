#include "io/table/other_rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "io/table/columns.hpp"
#include "io/table/settings.hpp"
#include "io/text/number.hpp"

namespace toplab {
namespace {

size_t countFilledCells(const CellRow& row) {
  return row.cells.size() - std::ranges::count(row.cells, "");
}

/// "#1 Museum,3,4,10" is a point where rows begin with a name, and a comment elsewhere.
bool isNamedLikeComment(const CellRow& row, const PointTable& table) {
  if (table.separator == ' ' || row.text.substr(1, 1) == " ") return false;
  const bool isWhole = table.header && row.span == table.header->span;
  if (row.countValues(3) < (isWhole ? 2 : 3)) return false;
  if (table.header) return columnTitled(table.header->cell(0)) <= PointColumn::Name;
  // A row may begin with empty cells.
  std::string_view first = *std::ranges::find_if_not(row.cells, &std::string::empty);
  first.remove_prefix(first.starts_with("//") ? 2 : 1);
  return !parseNumber(first) && table.settings.empty();
}

/// Words that fill too few cells for a point, and stand apart from the points or in no columns.
bool isNoteRow(const CellRow& row, const PointTable& table, bool isApart, bool isBelow) {
  if (table.width < 2 || parseNumber(row.cells[0]) || row.countValues(2) == 2) return false;
  if (table.separator == ' ') return isBelow && (isApart || row.cells.size() != table.width);
  const size_t filled = countFilledCells(row);
  if (filled == 1) return isApart || row.span == 1 || (isBelow && row.cells[0].empty());
  return isApart && isBelow && filled < table.width;
}

}  // namespace

bool isRowOfTotals(const CellRow& row) {
  const auto label = std::ranges::find_if_not(row.cells, &std::string::empty);
  return label != row.cells.end() && row.cells.size() > 1 && label->size() < 16 &&
         isOneOf(labelKey(*label), "total totals subtotal sum grandtotal average summe gesamt");
}

void dropRowsThatAreNoPoints(PointTable& table, std::vector<std::string>& warnings) {
  const auto lastPoint = std::find_if(
      table.rows.rbegin(), table.rows.rend(),
      [](const CellRow& row) { return !isCommentLine(row.text) && row.countValues(2) == 2; });
  // A list of names and scores has no such row, and only its last can be a note.
  const int lastLine =
      lastPoint == table.rows.rend() ? table.rows.back().line - 1 : lastPoint->line;
  // A table that marks its depots was written with care, so "Total" is a name there.
  const bool hasRoles = table.header && std::ranges::count(table.header->cells, "role") > 0;
  bool hasWarned = false, isAfterNote = false;
  std::erase_if(table.rows, [&](const CellRow& row) {
    const bool isApart = std::exchange(isAfterNote, false) || row.isAfterEmptyRow;
    if (!row.remark.empty() && !isCommentLine(row.text))
      table.leaveOut({.line = row.line, .text = row.remark});
    if (row.text == "EOF" || (table.header && row.cells == table.header->cells)) return true;
    if (isRowOfTotals(row) && (row.countValues(2) < 2 || (row.line >= lastLine && !hasRoles))) {
      table.leaveOut(row, "a row of totals");
    } else if (isCommentLine(row.text) && !isNamedLikeComment(row, table)) {
      table.leaveOut(row);
    } else if (isNoteRow(row, table, isApart, row.line > lastLine)) {
      const bool isSetting = row.countNumbers() > 0 || row.span == 1;
      if (!(isSetting && std::ranges::any_of(row.text, isDigit) && takeSetting(row, table)))
        table.leaveOut(row, "not a point");
      isAfterNote = true;
    } else {
      if (isCommentLine(row.text) && !std::exchange(hasWarned, true)) {
        warnings.push_back(fmt::format("Line {}: {} was read as a point, not as a comment.",
                                       row.line, excerpt(row.cell(0))));
      }
      if (isRowOfTotals(row) && row.line >= lastLine) {
        warnings.push_back(fmt::format("Line {}: {} was read as a point, not as a row of totals.",
                                       row.line, excerpt(row.text)));
      }
      return false;
    }
    return true;
  });
}

}  // namespace toplab
