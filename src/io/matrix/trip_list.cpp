#include "io/matrix/trip_list.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <span>

#include "io/matrix/find_matrix.hpp"
#include "io/matrix/trip_cells.hpp"
#include "io/table/titles.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

/// Its square must stay within the cells that a table may have.
constexpr size_t kMostListedPlaces = 2'000;

struct TripColumns {
  size_t from, to, amount;
};

std::optional<TripColumns> columnsOfTripList(const CellRow& header) {
  const size_t none = header.cells.size();
  if (none < 3 || none > 20 || header.countNumbers() > 0 || header.titlesPlaces())
    return std::nullopt;
  TripColumns columns{none, none, none};
  bool isTime = false;
  for (size_t index = 0; index < none; ++index) {
    const ColumnTitle title = readColumnTitle(header.cells[index]);
    const bool isTimed = title.column == PointColumn::Duration || title.says("time");
    if (isTimed || title.aside == TitleAside::Travel || title.unit != MeasureUnit::Unknown) {
      if (columns.amount == none || (isTimed && !isTime)) columns.amount = index;
      isTime |= isTimed;
    } else if (columns.from == none && title.says("from origin source input")) {
      columns.from = index;
    } else if (columns.to == none && title.says("to destination dest target")) {
      columns.to = index;
    } else if (title.column > PointColumn::Name) {
      return std::nullopt;
    }
  }
  const bool isWhole = std::max({columns.from, columns.to, columns.amount}) < none;
  return isWhole ? std::optional(columns) : std::nullopt;
}

/// Where no trip is listed both ways, each holds for both. Row and column 0 are the labels.
void mirrorIfUndirected(std::vector<CellRow>& matrix, std::vector<std::string>& warnings) {
  for (size_t from = 1; from < matrix.size(); ++from) {
    for (size_t to = 1; to < from; ++to) {
      if (!matrix[from].cell(to).empty() && !matrix[to].cell(from).empty()) return;
    }
  }
  for (CellRow& row : matrix) row.cells.resize(matrix.size());
  for (size_t from = 1; from < matrix.size(); ++from) {
    for (size_t to = 1; to < matrix.size(); ++to) {
      if (matrix[from].cells[to].empty()) matrix[from].cells[to] = matrix[to].cells[from];
    }
  }
  warnings.emplace_back(
      "No trip is listed both ways, so each holds for both. For one that does not, list its way "
      "back as \"inf\".");
}

}  // namespace

void pivotListOfTrips(std::vector<CellRow>& rows, Reading& reading) {
  std::vector<IgnoredPart>& ignored = reading.ignored;
  const std::optional<TripColumns> columns =
      rows.size() < 2 ? std::nullopt : columnsOfTripList(rows[0]);
  if (!columns) return;
  const auto [from, to, amount] = *columns;
  std::vector<CellRow> matrix{
      {.line = rows[0].line, .text = rows[0].text, .cells = {rows[0].cells[amount]}}};
  std::map<std::string, size_t> places;
  const auto placeOf = [&](const CellRow& row, size_t column) {
    const std::string label(row.cell(column));
    if (placeKey(label).empty()) failAtLine(row.line, "a trip needs the places at both its ends.");
    const auto [entry, isNew] = places.try_emplace(placeKey(label), matrix.size());
    if (isNew) {
      matrix[0].cells.push_back(label);
      matrix.push_back({.line = row.line, .text = rows[0].text, .cells = {label}});
    }
    if (places.size() > kMostListedPlaces)
      failAtLine(row.line, fmt::format("the trips join more than {} places.", kMostListedPlaces));
    return entry->second;
  };
  for (const CellRow& row : std::span(rows).subspan(1)) {
    if (isMatrixComment(row)) {
      if (std::ranges::any_of(row.text, isDigit))
        ignored.push_back({"line", std::string(row.text), row.line});
      continue;
    }
    const size_t origin = placeOf(row, from), destination = placeOf(row, to);
    const std::string_view trip = row.cell(amount);
    if (!parseTrip(trip) && !saysNoTrip(trip))
      failAtLine(row.line, fmt::format("a trip is {}, which is not a number.", excerpt(trip)));
    std::vector<std::string>& cells = matrix[origin].cells;
    cells.resize(std::max(cells.size(), destination + 1));
    if (!cells[destination].empty() && cells[destination] != trip)
      failAtLine(row.line, "this trip is listed twice, with different values.");
    cells[destination] = isBlankCell(trip) ? "inf" : trip;
  }
  if (places.size() < 2) failAtLine(rows[0].line, "the trips join fewer than two places.");
  for (size_t index = 0; index < rows[0].cells.size(); ++index) {
    if (index != from && index != to && index != amount)
      ignored.push_back({"column", rows[0].cells[index]});
  }
  mirrorIfUndirected(matrix, reading.warnings);
  for (CellRow& row : matrix) row.span = matrix.size();
  rows = std::move(matrix);
}

}  // namespace toplab
