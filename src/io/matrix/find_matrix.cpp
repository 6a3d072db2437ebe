#include "io/matrix/find_matrix.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "io/matrix/trip_cells.hpp"
#include "io/table/columns.hpp"
#include "io/table/other_rows.hpp"
#include "io/table/preamble.hpp"
#include "io/text/number.hpp"

namespace toplab {
namespace {

constexpr size_t kMostRowsAboveMatrix = 20;
constexpr size_t kMostColumnsBeforeMatrix = 12;

using MatrixRows = std::span<const CellRow* const>;

std::optional<double> amountOfTrip(std::string_view cell) {
  const std::optional<TypedTrip> trip = parseTrip(cell);
  return trip ? std::optional(trip->amount) : std::nullopt;
}

bool isZeroTrip(std::string_view cell) { return amountOfTrip(cell) == 0.0; }

/// Whether nothing but notes and totals follows the first `size` rows.
bool endsAfter(MatrixRows rows, size_t size) {
  return std::ranges::all_of(rows.subspan(size), [](const CellRow* row) {
    return row->countValues(2) < 2 || isRowOfTotals(*row);
  });
}

/// R, and anything aligned by spaces, writes no cell for the corner.
CellRow withCornerCells(CellRow header, size_t missing) {
  header.cells.insert(header.cells.begin(), missing, "");
  header.span += missing;
  return header;
}

/// Matches each row's label with a title. Equal labels are matched in their order.
std::vector<size_t> columnsOfLabels(const CellRow& header, MatrixRows rows, size_t labelColumn) {
  std::multimap<std::string, size_t> titles;
  for (size_t column = 0; column < header.cells.size(); ++column) {
    if (column != labelColumn) titles.emplace(placeKey(header.cells[column]), column);
  }
  std::vector<size_t> columns;
  for (const CellRow* row : rows) {
    const std::string label = placeKey(row->cell(labelColumn));
    const auto title = titles.lower_bound(label);
    if (label.empty() || title == titles.end() || title->first != label) break;
    columns.push_back(title->second);
    titles.erase(title);
  }
  return columns;
}

std::optional<FoundMatrix> labelledMatrix(const CellRow& titles, MatrixRows rows) {
  const bool lacksCorner = titles.span + 1 == rows[0]->span;
  CellRow header = withCornerCells(titles, lacksCorner);
  // Labels on the right may have no title.
  if (header.span == rows[0]->cells.size()) header.cells.resize(header.span);
  const size_t width = header.cells.size();
  for (size_t labels = 0; labels < width && width > 2; ++labels) {
    const bool isNearEdge = std::min(labels, width - 1 - labels) < kMostColumnsBeforeMatrix;
    if (parseNumber(header.cell(labels))) break;
    if (!isNearEdge) continue;
    const std::vector<size_t> columns = columnsOfLabels(header, rows, labels);
    const size_t size = columns.size();
    if (size < 2) continue;
    size_t zeros = 0;
    for (size_t row = 0; row < size; ++row)
      zeros += amountOfTrip(rows[row]->cell(columns[row])).value_or(0) == 0;
    // Points may be named "x" and "y", and the two numbers of a classic header may begin rows.
    if (header.titlesPlaces() && (zeros < size || std::ranges::count(header.cells, "tmax") > 0))
      continue;
    if (lacksCorner && titles.countNumbers() > 0 && (zeros < size || size < 3)) continue;
    if (endsAfter(rows, size)) return FoundMatrix{.header = header, .block = {columns, labels}};
    if (size < 3 || !isZeroTrip(rows[size]->cell(columns.back() + 1))) {
      if (zeros < size) continue;
      failAtLine(rows[size]->line, fmt::format("the matrix has a row for {}, but no such column.",
                                               excerpt(rows[size]->cell(labels))));
    }
  }
  return std::nullopt;
}

size_t lengthOfDiagonal(MatrixRows rows, size_t first) {
  const std::string_view corner = rows[0]->cell(first);
  const bool isZero = isZeroTrip(corner);
  if (!isZero && !saysNoTrip(corner)) return 0;
  size_t size = 0, width = 0;
  for (; size < rows.size(); ++size) {
    const std::string_view cell = rows[size]->cell(first + size);
    if (isZero ? !isZeroTrip(cell) : cell != corner) break;
    width = std::max(width, rows[size]->span);
  }
  return std::min(size, width - std::min(width, first));
}

/// Most trips are given, one way at least, and no cell holds anything else.
bool holdsTrips(MatrixRows rows, size_t first) {
  const size_t size = rows.size();
  size_t trips = 0, faults = 0;
  for (const CellRow* row : rows) {
    for (size_t column = first; column < first + size; ++column) {
      const std::optional<double> trip = amountOfTrip(row->cell(column));
      trips += trip > 0.0 || isOneOf(row->cell(column), "inf Inf INF Infinity ∞");
      faults += !trip && !saysNoTrip(row->cell(column));
    }
  }
  // A small block of a table of points can have such a diagonal by chance.
  const size_t pairs = size * (size - 1) / 2;
  if (size <= 3) return trips == 2 * pairs;
  return 10 * trips >= 8 * pairs && faults < size / 2;
}

/// For so small a block that anything else beside it speaks for a table of points.
bool standsAlone(const CellRow* above, const CellRow& row, size_t first, size_t size) {
  if (first > 1 || row.cells.size() > first + size) return false;
  if (!above) return first == 0 || !parseNumber(row.cells[0]);
  const bool isCornerBlank = first == 1 && above->cells[0].empty();
  return above->cells.size() >= size && (isCornerBlank || above->countNumbers() == 0) &&
         !above->isHeader();
}

bool titlesPointValues(const CellRow& header, size_t first, size_t size) {
  for (size_t column = first; column < first + size; ++column) {
    if (columnTitled(header.cell(column)) > PointColumn::Name) return true;
  }
  return false;
}

std::optional<FoundMatrix> matrixByDiagonal(const CellRow* above, MatrixRows rows) {
  for (size_t first = 0; first < kMostColumnsBeforeMatrix; ++first) {
    const size_t size = lengthOfDiagonal(rows, first);
    if (size < 2 || !endsAfter(rows, size) || !holdsTrips(rows.first(size), first)) continue;
    const bool isTitled = above && above->cells.size() >= size && !isCommentLine(above->text);
    if (isTitled && above->titlesPlaces() && titlesPointValues(*above, first, size)) continue;
    if (size <= 3 && !standsAlone(above, *rows[0], first, size)) continue;
    FoundMatrix found{.block = {.columns = std::vector<size_t>(size)}};
    std::iota(found.block.columns.begin(), found.block.columns.end(), first);
    if (isTitled && above->span <= std::max(rows[0]->span, first + size))
      found.header = withCornerCells(*above, first + size - std::min(above->span, first + size));
    if (first == 1 && !parseNumber(rows[0]->cell(0))) found.block.labelColumn = 0;
    return found;
  }
  return std::nullopt;
}

}  // namespace

bool isMatrixComment(const CellRow& row) {
  const auto isLabel = [&] { return row.cells[0].size() > 1 && row.countValues(2) == 2; };
  if (row.span == 1 && row.text.find(' ') != row.text.npos && !parseTrip(row.text)) return true;
  // Markdown rules its header off.
  return (isCommentLine(row.text) && !isLabel()) ||
         (row.text.find("---") != row.text.npos && labelKey(row.text).empty());
}

std::optional<FoundMatrix> findMatrix(std::span<const CellRow> rows) {
  std::vector<const CellRow*> kept;
  for (const CellRow& row : rows) {
    const bool isBelowTitles = !kept.empty() && kept.size() < kMostRowsAboveMatrix &&
                               kept.back()->cells.size() > 2 && kept.back()->countValues(1) == 0;
    if (!isMatrixComment(row) && !(isBelowTitles && isRowOfUnits(row))) kept.push_back(&row);
  }
  for (const bool byLabels : {true, false}) {
    for (size_t first = byLabels; first < std::min(kept.size(), kMostRowsAboveMatrix); ++first) {
      const CellRow* above = first > 0 ? kept[first - 1] : nullptr;
      const MatrixRows rest = MatrixRows(kept).subspan(first);
      std::optional<FoundMatrix> found =
          byLabels ? labelledMatrix(*above, rest) : matrixByDiagonal(above, rest);
      if (found) {
        found->firstRow = (found->header ? above + 1 : rest[0]) - rows.data();
        return found;
      }
      // Rows of points above a block make it no matrix.
      if (above && ((first > 1 && above->countValues(3) == 3) || above->titlesPlaces())) break;
    }
  }
  return std::nullopt;
}

}  // namespace toplab
