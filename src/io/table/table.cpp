#include "io/table/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "io/matrix/find_matrix.hpp"
#include "io/matrix/trip_list.hpp"
#include "io/table/columns.hpp"
#include "io/table/other_problems.hpp"
#include "io/table/other_rows.hpp"
#include "io/table/preamble.hpp"
#include "io/table/settings.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

/// "# x y score" names three columns, but "#,x,y,score" four.
void dropCommentMark(PointTable& table) {
  std::vector<std::string>& titles = table.header->cells;
  if (table.separator == ' ' && isOneOf(titles[0], "# % //") &&
      titles.size() > table.rows[0].cells.size()) {
    titles.erase(titles.begin());
  }
}

/// Columns beyond the last title count if the header has cells for them.
size_t widthOfTable(const PointTable& table) {
  if (!table.header && !table.matrix) return table.rows[0].cells.size();
  size_t widest = table.matrix ? std::ranges::max(table.matrix->columns) + 1 : 0;
  for (const CellRow& row : table.rows) widest = std::max(widest, row.cells.size());
  if (!table.header) return widest;
  const size_t room = table.separator == ' ' && !table.matrix ? 0 : table.header->span;
  return std::max(table.header->cells.size(), std::min(widest, room));
}

void moveRowsInto(PointTable& table, std::span<CellRow> rows) {
  table.rows.assign(std::make_move_iterator(rows.begin()), std::make_move_iterator(rows.end()));
}

bool takeMatrixRows(std::vector<CellRow>& rows, PointTable& table, Reading& reading) {
  std::optional<FoundMatrix> found = findMatrix(rows);
  if (!found) return false;
  const std::span<const CellRow> above(rows.data(), found->firstRow - found->header.has_value());
  PointTable taken{.separator = table.separator};
  if (takePreamble(above, taken, reading) < above.size()) return false;
  table = std::move(taken);
  if (table.header) table.leaveOut(*table.header);
  table.header = std::move(found->header);
  table.matrix = std::move(found->block);
  for (CellRow& row : std::span(rows).subspan(found->firstRow)) {
    if (table.header && table.rows.empty() && row.cells.size() > 1 && isRowOfUnits(row)) {
      addUnitsToTitles(row, *table.header);
      table.captions.emplace_back(row.cell(table.matrix->columns[0]));
    } else if (table.rows.size() < table.matrix->columns.size() && !isMatrixComment(row)) {
      table.rows.push_back(std::move(row));
    } else if (row.countNumbers() > 1 || !takeSetting(row, table)) {
      table.leaveOut(row);
    }
  }
  return true;
}

bool isListOfNames(const std::vector<CellRow>& rows) {
  return rows.size() > 1 && rows.size() <= kMaxMatrixPoints &&
         std::ranges::none_of(
             rows, [](const CellRow& row) { return row.countValues(2) == 2 || row.isHeader(); });
}

void takeListOfNames(std::vector<CellRow> rows, PointTable& table) {
  if (rows.size() < 2) throw InputError("The list has fewer than two places.");
  const bool isTitled =
      rows[0].countNumbers() == 0 &&
      (rows.back().countNumbers() > 0 || columnTitled(rows[0].cells[0]) == PointColumn::Name);
  if (isTitled) table.header = rows[0];
  moveRowsInto(table, std::span(rows).subspan(isTitled));
}

void takePointRows(std::vector<CellRow>& rows, PointTable& table, Reading& reading) {
  for (const CellRow& row : rows) {
    if (row.cells.size() <= kMaxColumns || isCommentLine(row.text)) continue;
    failAtLine(row.line,
               fmt::format("there are more than {} columns, and they make no square matrix.",
                           kMaxColumns));
  }
  refuseTimeWindowLayouts(rows);
  moveRowsInto(table, std::span(rows).subspan(takePreamble(rows, table, reading)));
  if (!table.rows.empty()) {
    table.width = (table.header ? *table.header : table.rows[0]).cells.size();
    dropRowsThatAreNoPoints(table, reading.warnings);
  }
  if (table.rows.empty()) {
    throw InputError("No points were found. TOP Lab expects a row of x, y and score for each.");
  }
  if (table.rows.size() > kMaxPoints) {
    failAtLine(table.rows[kMaxPoints].line,
               fmt::format("there are more points than the limit of {}.", kMaxPoints));
  }
  if (table.header) dropCommentMark(table);
  if (table.setting(TableSetting::Count) && table.setting(TableSetting::Budget)) {
    table.layout = PointTable::Layout::Chao;
  }
}

}  // namespace

void PointTable::leaveOut(const CellRow& row, std::string reason) {
  captions.emplace_back(row.text);
  if (reason.empty() && !std::ranges::any_of(row.text, isDigit)) return;
  const std::string_view text = row.text.substr(0, row.text.find_last_not_of(separator) + 1);
  leftOut.push_back({"line", std::string(text), row.line, std::move(reason)});
}

void failInColumn(int line, std::string_view cause, Reading& reading) {
  if (!reading.asks(Topic::Columns))
    reading.questions.push_back(
        {Topic::Columns, "A column cannot be read whole. It can be ignored."});
  failAtLine(line, cause);
}

PointTable parseTable(std::string_view text, bool needsPlaces, Reading& reading) {
  PointTable table{.separator = findSeparator(text)};
  std::vector<CellRow> rows = splitRows(text, table.separator, kMaxMatrixPoints);
  pivotListOfTrips(rows, reading);
  if (!needsPlaces && isListOfNames(rows)) {
    takeListOfNames(table.separator == ' ' ? splitRows(text, '\t') : std::move(rows), table);
  } else if (!takeMatrixRows(rows, table, reading)) {
    takePointRows(rows, table, reading);
  }
  table.width = widthOfTable(table);
  return table;
}

}  // namespace toplab
