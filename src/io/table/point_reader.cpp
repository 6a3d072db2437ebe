#include "io/table/point_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "io/table/columns.hpp"
#include "io/text/angle.hpp"
#include "io/text/number.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

Metric metricOfColumns(const std::vector<PointColumn>& columns, bool needsPlaces, int line) {
  using enum PointColumn;
  const auto count = [&](PointColumn column) { return std::ranges::count(columns, column); };
  for (const ColumnInfo& info : allColumns()) {
    if (isWindowColumn(info.column) && count(info.column) > 1)
      refuseProblem(line, "several windows for one point", "it has columns for more than one");
    if (info.column != Ignored && info.column != Travel && count(info.column) > 1) {
      throw InputError(fmt::format("Only one column can be the {}.", info.id));
    }
  }
  const auto planar = count(X) + count(Y) + 2 * count(XY);
  const auto degrees = count(Latitude) + count(Longitude) + 2 * (count(LatLon) + count(LonLat));
  if (planar + degrees == 0 ? needsPlaces : planar + degrees != 2 || planar == 1) {
    failAtLine(line, fmt::format("the points need either x and y, or latitude and longitude{}.",
                                 planar + degrees == 0 ? ", or else a matrix of their trips" : ""));
  }
  return degrees == 2 ? Metric::GreatCircle : Metric::Euclidean;
}

void setDegrees(Point& point, const TypedAngle& angle, bool isLatitude, int line) {
  const std::string_view what = isLatitude ? "the latitude" : "the longitude";
  const double bound = isLatitude ? 90 : 360;
  if (angle.axis == (isLatitude ? TypedAngle::Axis::Longitude : TypedAngle::Axis::Latitude))
    failAtLine(line, fmt::format("{} is marked {}.", what, isLatitude ? "E or W" : "N or S"));
  if (std::abs(angle.degrees) > bound)
    failAtLine(line, fmt::format("{} is {}, beyond {} degrees.", what, angle.degrees, bound));
  (isLatitude ? point.y : point.x) = angle.degrees;
}

void readDegreeCell(Point& point, const TextLine& cell, bool isLatitude, char mark) {
  const std::optional<TypedAngle> angle = parseTypedAngle(cell.text, mark);
  if (!angle) requireNumber(cell.text, cell.number, isLatitude ? "the latitude" : "the longitude");
  setDegrees(point, angle.value_or(TypedAngle{}), isLatitude, cell.number);
}

void readPairCell(Point& point, const TextLine& cell, PointColumn column) {
  const std::optional<TypedPlace> place = parseTypedPlace(cell.text);
  if (cell.text.empty()) failAtLine(cell.number, "the place is missing.");
  if (!place) {
    failAtLine(cell.number, fmt::format("the place is {}, which is not a pair of coordinates.",
                                        excerpt(cell.text)));
  }
  if (column == PointColumn::XY) {
    point.x = place->first.degrees;
    point.y = place->second.degrees;
    return;
  }
  const bool isLatitudeFirst = place->first.axis == TypedAngle::Axis::Unknown
                                   ? column == PointColumn::LatLon
                                   : place->first.axis == TypedAngle::Axis::Latitude;
  setDegrees(point, place->first, isLatitudeFirst, cell.number);
  setDegrees(point, place->second, !isLatitudeFirst, cell.number);
}

/// Drops the apostrophe that keeps a spreadsheet from taking a name for a formula.
std::string_view withoutFormulaGuard(std::string_view name) {
  const size_t first = name.find_first_not_of('\'');
  const bool isGuarded =
      first != 0 && first != name.npos && isOneOf(name.substr(first, 1), "= + - @");
  return name.substr(isGuarded ? 1 : 0);
}

Point pointOfRow(const CellRow& row, const TableSample& sample, bool isUnscored) {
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
    } else if (column == PointColumn::Latitude || column == PointColumn::Longitude) {
      readDegreeCell(point, {row.line, cell}, column == PointColumn::Latitude, mark);
    } else if (isPairColumn(column)) {
      readPairCell(point, {row.line, cell}, column);
    } else if (column == PointColumn::Score && !isUnscored) {
      point.score = requireAmount(withoutCurrency(cell), row.line, "the score", mark);
    }
  }
  return point;
}

}  // namespace

bool givesPlaces(const std::vector<PointColumn>& columns) {
  return hasColumn(columns, PointColumn::X) || hasColumn(columns, PointColumn::Latitude) ||
         std::ranges::any_of(columns, isPairColumn);
}

InstanceData readPoints(const PointTable& table, const TableSample& sample, bool needsPlaces,
                        std::vector<std::string>& warnings) {
  const int firstLine = (table.header ? *table.header : table.rows[0]).line;
  InstanceData data{.metric = metricOfColumns(sample.columns, needsPlaces, firstLine)};
  const size_t scores = indexOfColumn(sample.columns, PointColumn::Score);
  const bool hasScores = scores < sample.columns.size();
  std::vector<int> unscoredLines;
  for (const CellRow& row : table.rows) {
    if (row.cells.size() > table.width) {
      failAtLine(row.line, fmt::format("there are {} values, but line {} has {}.", row.cells.size(),
                                       firstLine, counted(table.width, "column")));
    }
    // People leave scores blank. But a row without the cell could be a file cut short.
    const bool isUnscored = hasScores && table.header && isBlankCell(row.cell(scores)) &&
                            (scores < row.span || &row == &table.rows.front());
    if (isUnscored) unscoredLines.push_back(row.line);
    data.points.push_back(pointOfRow(row, sample, isUnscored));
    if (!hasScores) data.points.back().score = 1;
  }
  if (!hasScores) warnings.emplace_back(kNoScoresWarning);
  if (unscoredLines.empty()) return data;
  const size_t more = unscoredLines.size() - 1;
  warnings.push_back(fmt::format("Line {}: the empty score was read as 0{}.", unscoredLines[0],
                                 more > 0 ? ", as on " + counted(more, "more line") : ""));
  return data;
}

}  // namespace toplab
