#include "io/table/read_table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/matrix/read_matrix.hpp"
#include "io/table/columns.hpp"
#include "io/table/decimal_mark.hpp"
#include "io/table/depots.hpp"
#include "io/table/find_columns.hpp"
#include "io/table/left_out.hpp"
#include "io/table/marked_points.hpp"
#include "io/table/other_problems.hpp"
#include "io/table/point_reader.hpp"
#include "io/table/settings.hpp"
#include "io/table/visit_durations.hpp"
#include "io/table/window_cells.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

TableSample sampleOf(const PointTable& table) {
  constexpr int kFirstRows = 4;
  constexpr int kLastRows = 2;
  TableSample sample{.points = static_cast<int>(table.rows.size())};
  if (table.header) sample.header = table.header->cells;
  for (int point = 0; point < sample.points; ++point) {
    if (point >= kFirstRows && point < sample.points - kLastRows) continue;
    sample.rows.push_back({point, table.rows[point].cells});
  }
  return sample;
}

/// The user's list may leave out the columns of a matrix, and untitled ones at the end.
std::vector<PointColumn> statedColumns(PointTable& table, std::vector<PointColumn> columns) {
  const size_t named = columns.size();
  if (table.matrix && named == table.width && !hasColumn(columns, PointColumn::Travel)) {
    table.matrix.reset();
  } else if (table.matrix) {
    std::erase(columns, PointColumn::Travel);
    std::vector<size_t> travel = table.matrix->columns;
    std::ranges::sort(travel);
    for (const size_t index : travel)
      columns.insert(columns.begin() + std::min(index, columns.size()), PointColumn::Travel);
  } else if (hasColumn(columns, PointColumn::Travel)) {
    failAtLine(table.rows[0].line, "the table holds no square matrix.");
  } else if (table.header && named >= table.header->cells.size() && named <= table.header->span) {
    columns.resize(table.width = std::max(table.width, named));
  }
  if (columns.size() == table.width) return columns;
  failAtLine(table.rows[0].line, fmt::format("the table has {}, but {} were named.",
                                             counted(table.width, "column"), named));
}

/// Two numbers a row could be anything, such as a plot or routes, unless more says otherwise.
void refuseBareCoordinates(const PointTable& table, const ReadOptions& options,
                           const std::vector<PointColumn>& columns) {
  if (columns != std::vector{PointColumn::X, PointColumn::Y} || options.tmax ||
      !options.columns.empty() || !options.matrix.empty() || table.setting(TableSetting::Budget)) {
    return;
  }
  failAtLine((table.header ? *table.header : table.rows[0]).line,
             "the points have no scores, names or budget. Add a column headed \"score\", or a "
             "budget to make each worth 1.");
}

std::string formatOfTable(const PointTable& table) {
  if (table.matrix) return "Matrix";
  if (table.layout == PointTable::Layout::Plain) return "Table";
  return table.layout == PointTable::Layout::Chao ? "Chao" : "Classic OP";
}

}  // namespace

InstanceData readTable(std::string_view text, const ReadOptions& options, Reading& reading) {
  PointTable table = parseTable(text, options.matrix.empty(), reading);
  reading.format = formatOfTable(table);
  TableSample& sample = reading.table = sampleOf(table);
  if (!options.columns.empty()) {
    sample.columns = statedColumns(table, options.columns);
    reading.format = formatOfTable(table);
  } else if (!table.matrix) {
    refuseOtherColumns(table);
  }
  const bool needsPlaces = !table.matrix && options.matrix.empty();
  const std::vector<ColumnFacts> facts = gatherColumnFacts(table);
  if (options.columns.empty())
    sample.columns = findColumns(table, facts, needsPlaces, reading.questions);
  listWhatIsLeftOut(table, facts, reading);
  refuseBareCoordinates(table, options, sample.columns);
  if (const std::optional<size_t> ids = findIdColumn(table, facts)) {
    sample.idTitle = nameOfColumn(table, *ids);
    for (const CellRow& row : table.rows) sample.ids.emplace_back(row.cell(*ids));
  }
  sample.decimalMark =
      options.decimalMark.value_or(findDecimalMark(table, sample.columns, reading.questions));
  InstanceData data = readPoints(table, sample, needsPlaces, reading.warnings);
  readVisitDurations(table, options.units.visits, data, reading);
  readWindowCells(table, data, reading);
  readMarkedPoints(table, data, reading);
  readSettings(table, data, reading);
  if (table.matrix) readMatrix(table, data, reading);
  findDepots(table, data, reading);
  checkPointCount(table, data, reading);
  return data;
}

}  // namespace toplab
