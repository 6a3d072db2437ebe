#include "io/table/other_problems.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/table/columns.hpp"
#include "io/text/number.hpp"

namespace toplab {
namespace {

void refuseOtherTitles(const CellRow& header) {
  struct Sign {
    std::string_view feature;
    std::string_view titles;
  };
  constexpr Sign kSigns[]{
      {"time windows",
       "open opens opening openingtime opentime close closes closing closingtime closetime ready "
       "readytime due duedate duetime deadline earliest latest twstart twend twopen twclose "
       "timewindow timewindowstart timewindowend windowstart windowend"},
      {"capacities", "demand demands capacity load"},
      {"several sources", "issource"}};
  for (const auto [feature, titles] : kSigns) {
    for (const std::string& title : header.cells) {
      if (!isOneOf(titleKey(title), titles)) continue;
      refuseProblem(header.line, feature, fmt::format("it has a column {}", excerpt(title)));
    }
  }
}

bool marksSeveralSources(const PointTable& table) {
  int sources = 0;
  for (const CellRow& row : table.rows) {
    if (!isOneOf(row.cell(3), "0 1")) return false;
    sources += row.cell(3) == "1";
  }
  return table.width == 5 && table.layout == PointTable::Layout::Chao && sources > 1;
}

bool endsInTimeWindows(const PointTable& table) {
  // Beside a window there are x, y and a score, and often a number and a visit duration.
  const int needed = table.layout == PointTable::Layout::Plain ? 6 : 5;
  return std::all_of(table.rows.begin(), table.rows.end(), [&](const CellRow& row) {
    if (row.countNumbers() < needed) return false;
    const std::optional<double> opens = parseNumber(row.cells[row.cells.size() - 2]);
    return opens && opens < parseNumber(row.cells.back());
  });
}

bool isDistanceMatrix(const PointTable& table) {
  const size_t size = table.rows.size();
  const size_t width = table.rows[0].cells.size();
  if (size < 4 || width < size || width > size + 1) return false;
  for (size_t row = 0; row < size; ++row) {
    if (parseNumber(table.rows[row].cell(row + width - size)) != 0.0) return false;
  }
  return true;
}

}  // namespace

void refuseTimeWindowLayouts(std::span<const CellRow> rows) {
  if (rows.size() > 3 && rows[0].countNumbers() == 4 && rows[1].cells.size() <= 2 &&
      rows[2].countNumbers() >= 7) {
    refuseProblem(rows[2].line, "time windows", "each row ends in an opening and a closing time");
  }
  for (const CellRow& row : rows.first(std::min<size_t>(rows.size(), 10))) {
    if (row.text.find("READY TIME") != std::string::npos && row.text.starts_with("CUST")) {
      refuseProblem(row.line, "time windows and capacities", "it has Solomon's layout");
    }
  }
}

void refuseOtherColumns(const PointTable& table) {
  const int line = table.rows[0].line;
  if (isDistanceMatrix(table)) {
    failAtLine(line,
               "this is a distance matrix, not a row of x, y and score for each point. Give a "
               "matrix with its scores as OPLib (FULL_MATRIX) or JSON.");
  }
  if (table.header) {
    refuseOtherTitles(*table.header);
  } else if (marksSeveralSources(table)) {
    refuseProblem(line, "several sources", "the fourth column marks more than one start");
  } else if (endsInTimeWindows(table)) {
    refuseProblem(line, "time windows", "each row ends in an opening and a closing time");
  }
}

}  // namespace toplab
