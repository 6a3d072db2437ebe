#include "io/matrix/read_matrix.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "io/matrix/matrix_layout.hpp"
#include "io/matrix/trip_cells.hpp"
#include "io/table/columns.hpp"
#include "io/table/point_reader.hpp"
#include "io/table/titles.hpp"
#include "io/text/number.hpp"
#include "io/text/quantity.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

constexpr double kBlankTrip = -1;

/// From the corner cell, or from a line such as "Driving times in minutes".
MeasureUnit statedMatrixUnit(const PointTable& table) {
  std::vector<std::string_view> texts(table.captions.begin(), table.captions.end());
  texts.insert(texts.begin(), table.title(table.matrix->labelColumn.value_or(table.width)));
  for (const std::string_view text : texts) {
    const ColumnTitle title = readColumnTitle(text);
    const bool isAboutTrips =
        text.data() == texts[0].data() || title.words.size() == 1 ||
        title.says("time times duration durations distance distances travel in unit units");
    if (isAboutTrips && title.unit != MeasureUnit::Unknown && title.unit != MeasureUnit::Days)
      return title.unit;
  }
  return MeasureUnit::Unknown;
}

/// The first cell with a unit of its own settles `unit`, if nothing else has.
double tripOfCell(const TextLine& cell, char mark, MeasureUnit& unit) {
  if (saysNoTrip(cell.text)) return isBlankCell(cell.text) ? kBlankTrip : HUGE_VAL;
  const std::optional<TypedTrip> trip = parseTrip(cell.text, mark);
  if (!trip || trip->unit == MeasureUnit::Unknown)
    return requireAmount(cell.text, cell.number, "a trip", mark);
  const bool isTime = isTimeUnit(trip->unit);
  if (unit == MeasureUnit::Unknown) unit = isTime ? MeasureUnit::Minutes : MeasureUnit::Kilometres;
  if (isTime != isTimeUnit(unit)) {
    failAtLine(cell.number, fmt::format("a trip is {}, but the matrix is in {}.",
                                        excerpt(cell.text), unitName(unit)));
  }
  return convertUnit(trip->amount, trip->unit, unit);
}

std::string tripEnds(const InstanceData& data, size_t from, size_t to) {
  const auto label = [&](size_t point) {
    const std::string& name = data.points[point].name;
    return name.empty() ? fmt::format("point {}", point + 1) : excerpt(name);
  };
  return fmt::format("from {} to {}", label(from), label(to));
}

/// Whether all trips stand on one side of the diagonal, with the points in the order of `places`.
bool isTriangleBy(const std::vector<double>& matrix, std::span<const size_t> places) {
  const size_t size = places.size();
  std::array<bool, 2> isSideUsed{};
  for (size_t cell = 0; cell < matrix.size(); ++cell) {
    if (matrix[cell] > 0) isSideUsed.at(places[cell / size] < places[cell % size] ? 0 : 1) = true;
  }
  return !isSideUsed[0] || !isSideUsed[1];
}

/// A triangle gives each trip once. In a full matrix, a blank is a trip that cannot be made.
void fillBlankTrips(InstanceData& data, std::span<const size_t> columns,
                    std::vector<std::string>& warnings) {
  const size_t size = data.points.size();
  std::vector<double>& matrix = data.matrix;
  std::vector<size_t> rows(size);
  std::iota(rows.begin(), rows.end(), 0);
  const bool isTriangle = isTriangleBy(matrix, rows) || isTriangleBy(matrix, columns);
  for (size_t cell = 0; cell < matrix.size() && isTriangle; ++cell)
    matrix[cell] = std::max(matrix[cell], matrix[cell % size * size + cell / size]);
  std::ranges::replace(matrix, kBlankTrip, HUGE_VAL);
  const size_t first = std::ranges::find(matrix, HUGE_VAL) - matrix.begin();
  if (first == matrix.size()) return;
  warnings.push_back(
      fmt::format("The matrix has no value for {}, such as the one {}. No route makes such a trip.",
                  counted(std::ranges::count(matrix, HUGE_VAL), "trip"),
                  tripEnds(data, first / size, first % size)));
}

}  // namespace

void readMatrix(const PointTable& table, InstanceData& data, Reading& reading) {
  const std::vector<size_t>& columns = table.matrix->columns;
  const size_t size = columns.size();
  reading.units.matrix = statedMatrixUnit(table);
  data.metric = Metric::Matrix;
  data.matrix.reserve(size * size);
  for (size_t from = 0; from < size; ++from) {
    const CellRow& row = table.rows[from];
    if (table.header && !hasColumn(reading.table.columns, PointColumn::Name))
      data.points[from].name = table.title(columns[from]);
    for (size_t to = 0; to < size; ++to) {
      data.matrix.push_back(from == to
                                ? 0
                                : tripOfCell({row.line, row.cell(columns[to])},
                                             reading.table.decimalMark, reading.units.matrix));
    }
  }
  fillBlankTrips(data, columns, reading.warnings);
  if (!givesPlaces(reading.table.columns)) reading.warnings.emplace_back(layOutFromMatrix(data));
}

}  // namespace toplab
