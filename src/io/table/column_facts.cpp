#include "io/table/column_facts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "io/table/depots.hpp"
#include "io/text/number.hpp"
#include "io/text/quantity.hpp"

namespace toplab {
namespace {

/// "9:00-17:00", "Mo-Fr 09:00-18:00", "9am to 5pm".
bool speaksOfTimeOfDay(std::string_view cell) {
  const std::string text = lowerCase(cell.substr(0, 60));
  for (size_t at = 1; at + 1 < text.size(); ++at) {
    if (!isDigit(text[at - 1])) continue;
    std::string_view rest = std::string_view(text).substr(at);
    const bool isClock = rest[0] == ':' && isDigit(rest[1]);
    if (isClock && (rest.find('-') != rest.npos || rest.find("–") != rest.npos)) return true;
    if (isOneOf(takeWord(rest, " -"), "am pm")) return true;
  }
  return false;
}

void weighWordyCell(std::string_view cell, ColumnFacts& facts) {
  constexpr double kEarliestOpening = 6 * 3600, kDay = 24 * 3600;
  if (!std::ranges::any_of(cell, isDigit)) {
    facts.depots += cell.size() < 16 && namesDepot(cell);
  } else if (const std::optional<TypedDuration> duration = parseTypedDuration(cell)) {
    // "12 m" may as well be a height.
    facts.durations += !cell.ends_with('m') || cell.find('h') != cell.npos ||
                       facts.title.column == PointColumn::Duration;
    facts.timesOfDay += cell.find(':') != cell.npos && duration->seconds >= kEarliestOpening &&
                        duration->seconds <= kDay;
  } else if (const std::optional<TypedPlace> place = parseTypedPlace(cell);
             place && (place->isEvident() || facts.title.column >= PointColumn::LatLon)) {
    ++facts.places;
  } else if (const std::optional<TypedAngle> angle = parseTypedAngle(cell);
             angle && (angle->isEvident || facts.title.column == PointColumn::Latitude ||
                       facts.title.column == PointColumn::Longitude)) {
    ++facts.angles;
    facts.axis = angle->axis;
    facts.addValue(angle->degrees);
  } else {
    facts.timesOfDay += speaksOfTimeOfDay(cell);
  }
}

ColumnFacts factsOfColumn(const PointTable& table, size_t column) {
  const std::string_view title = table.title(column);
  ColumnFacts facts{.title = readColumnTitle(title),
                    .shown = title.empty() ? fmt::format("column {}", column + 1) : excerpt(title)};
  std::unordered_set<std::string_view> seen;
  double expected = table.rows[0].cell(column) == "0" ? 0 : 1;
  for (const CellRow& row : table.rows) {
    const std::string_view cell = row.cell(column);
    const std::optional<double> value =
        parseNumber(withoutCurrency(cell), cell.find(',') == cell.npos ? '.' : ',');
    facts.countsRows &= value == expected++;
    if (isBlankCell(cell)) continue;
    ++facts.filled;
    seen.insert(cell);
    if (value) {
      ++facts.numbers;
      facts.addValue(*value);
    } else {
      weighWordyCell(cell, facts);
    }
  }
  facts.distinct = seen.size();
  return facts;
}

}  // namespace

void ColumnFacts::addValue(double value) {
  low = std::min(low, value);
  high = std::max(high, value);
  isWhole &= value == std::floor(value);
  hasFineDecimals |= std::abs(std::remainder(value * 1000, 1)) > 1e-6;
}

std::vector<ColumnFacts> gatherColumnFacts(const PointTable& table) {
  std::vector<bool> isTravel(table.width);
  if (table.matrix) {
    for (const size_t column : table.matrix->columns) isTravel[column] = true;
  }
  std::vector<ColumnFacts> facts(table.width);
  for (size_t column = 0; column < table.width; ++column) {
    if (!isTravel[column]) facts[column] = factsOfColumn(table, column);
  }
  return facts;
}

}  // namespace toplab
