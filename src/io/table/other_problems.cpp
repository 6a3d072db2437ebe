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
  constexpr Sign kSigns[]{{"capacities", "demand demands load"}, {"several sources", "issource"}};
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

bool endsInWindow(const CellRow& row, int leastNumbers) {
  if (row.countNumbers() < leastNumbers) return false;
  const std::optional<double> opens = parseNumber(row.cells[row.cells.size() - 2]);
  return opens && opens < parseNumber(row.cells.back());
}

bool endsInTimeWindows(const PointTable& table) {
  // Beside a window there are x, y and a score, and often a number and a visit duration.
  const int needed = table.layout == PointTable::Layout::Plain ? 6 : 5;
  return std::ranges::all_of(table.rows,
                             [&](const CellRow& row) { return endsInWindow(row, needed); });
}

[[noreturn]] void refuseUntitledWindows(int line) {
  failAtLine(line,
             "the rows seem to end in time windows, but nothing says what the other columns are. "
             "Give them titles, such as x, y, duration, score, open and close.");
}

}  // namespace

void refuseTimeWindowLayouts(std::span<const CellRow> rows) {
  const auto isShortRowOfNumbers = [](const CellRow& row, size_t most) {
    return row.cells.size() <= most && row.countNumbers() == row.cells.size();
  };
  if (rows.size() > 3 && isShortRowOfNumbers(rows[0], 4) && isShortRowOfNumbers(rows[1], 2) &&
      std::ranges::all_of(rows.subspan(2, 2),
                          [](const CellRow& row) { return endsInWindow(row, 7); })) {
    refuseUntitledWindows(rows[2].line);
  }
  for (const CellRow& row : rows.first(std::min<size_t>(rows.size(), 10))) {
    if (row.text.find("READY TIME") != std::string::npos && row.text.starts_with("CUST")) {
      refuseProblem(row.line, "capacities",
                    "it has Solomon's layout for vehicle routing, with demands and no scores");
    }
  }
}

void refuseOtherColumns(const PointTable& table) {
  const int line = table.rows[0].line;
  if (table.header) {
    refuseOtherTitles(*table.header);
  } else if (marksSeveralSources(table)) {
    refuseProblem(line, "several sources", "the fourth column marks more than one start");
  } else if (endsInTimeWindows(table)) {
    refuseUntitledWindows(line);
  }
}

}  // namespace toplab
