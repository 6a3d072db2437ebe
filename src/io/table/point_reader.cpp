#include "io/table/point_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/table/columns.hpp"
#include "io/text/number.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

Metric metricOfColumns(const std::vector<PointColumn>& columns, int line) {
  const auto count = [&](PointColumn column) {
    return std::count(columns.begin(), columns.end(), column);
  };
  for (const ColumnInfo& info : allColumns()) {
    if (info.column != PointColumn::Ignored && count(info.column) > 1) {
      throw InputError(fmt::format("Only one column can be the {}.", info.id));
    }
  }
  const auto planar = count(PointColumn::X) + count(PointColumn::Y);
  const auto degrees = count(PointColumn::Latitude) + count(PointColumn::Longitude);
  if (std::max(planar, degrees) != 2 || std::min(planar, degrees) != 0) {
    failAtLine(line, "the points need either x and y, or latitude and longitude.");
  }
  if (count(PointColumn::Score) == 0) {
    failAtLine(line,
               "the points have no scores. Add a column of scores, such as one headed \"score\".");
  }
  return degrees == 2 ? Metric::GreatCircle : Metric::Euclidean;
}

/// Also reads "33.9° S". `hemispheres` is "ns" or "ew".
double requireDegrees(std::string_view cell, int line, std::string_view what, char mark,
                      std::string_view hemispheres, double bound) {
  const size_t side = cell.size() < 2 ? cell.npos : hemispheres.find(cell.back() | 0x20);
  const std::string_view number =
      side == cell.npos ? cell : trimmed(cell.substr(0, cell.size() - 1));
  const double value = requireNumber(parseNumber(number) ? number : cell, line, what, mark);
  if (std::abs(value) > bound) {
    failAtLine(line, fmt::format("{} is {}, beyond {} degrees.", what, value, bound));
  }
  return side == 1 ? -std::abs(value) : value;
}

/// Drops the apostrophe that keeps a spreadsheet from taking a name for a formula.
std::string_view withoutFormulaGuard(std::string_view name) {
  const size_t first = name.find_first_not_of('\'');
  const bool isGuarded =
      first != 0 && first != name.npos && isOneOf(name.substr(first, 1), "= + - @");
  return name.substr(isGuarded ? 1 : 0);
}

Point pointOfRow(const CellRow& row, const TableSample& sample, bool mayLackScore) {
  Point point;
  const char mark = sample.decimalMark;
  for (size_t index = 0; index < sample.columns.size(); ++index) {
    const std::string_view cell = row.cell(index);
    const PointColumn column = sample.columns[index];
    if (column == PointColumn::Name) {
      point.name = withoutFormulaGuard(cell);
    } else if (column == PointColumn::X) {
      point.x = requireNumber(cell, row.line, "x", mark);
    } else if (column == PointColumn::Y) {
      point.y = requireNumber(cell, row.line, "y", mark);
    } else if (column == PointColumn::Latitude) {
      point.y = requireDegrees(cell, row.line, "the latitude", mark, "ns", 90);
    } else if (column == PointColumn::Longitude) {
      point.x = requireDegrees(cell, row.line, "the longitude", mark, "ew", 360);
    } else if (column == PointColumn::Score && !(cell.empty() && mayLackScore)) {
      point.score = requireAmount(cell, row.line, "the score", mark);
    } else if (column == PointColumn::Duration && !cell.empty()) {
      point.duration = requireAmount(cell, row.line, "the visit duration", mark);
    }
  }
  return point;
}

}  // namespace

InstanceData readPoints(const PointTable& table, const TableSample& sample,
                        std::vector<std::string>& warnings) {
  const int firstLine = (table.header ? *table.header : table.rows[0]).line;
  InstanceData data{.metric = metricOfColumns(sample.columns, firstLine)};
  const size_t scoreColumn =
      std::find(sample.columns.begin(), sample.columns.end(), PointColumn::Score) -
      sample.columns.begin();
  for (const CellRow& row : table.rows) {
    if (row.cells.size() > table.width) {
      failAtLine(row.line, fmt::format("there are {} values, but line {} has {}.", row.cells.size(),
                                       firstLine, counted(table.width, "column")));
    }
    // People leave the start's score blank. At the end, a blank could be a file cut short.
    const bool mayLackScore = table.header && &row == &table.rows.front();
    data.points.push_back(pointOfRow(row, sample, mayLackScore));
    if (mayLackScore && row.cell(scoreColumn).empty()) {
      warnings.push_back(fmt::format("Line {}: the empty score was read as 0.", row.line));
    }
  }
  return data;
}

}  // namespace toplab
