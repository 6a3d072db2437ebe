#include "io/table/preamble.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "io/table/settings.hpp"
#include "io/table/titles.hpp"
#include "io/text/number.hpp"
#include "io/text/quantity.hpp"

namespace toplab {
namespace {

/// The numbers of a line that holds nothing else.
std::vector<TextLine> bareNumbers(const CellRow& row, char separator) {
  const std::string gaps = std::string(" \t\";") + separator;
  std::vector<TextLine> numbers;
  std::string_view text = row.text;
  for (std::string_view word; !(word = takeWord(text, gaps)).empty() && numbers.size() < 9;) {
    if (!parseNumber(word)) return {};
    numbers.push_back({row.line, word});
  }
  return numbers;
}

/// Whether the first row is "n m tmax" rather than a point.
bool isOneLineChaoHeader(std::span<const CellRow> rows) {
  if (rows[0].cells.size() != 3 || rows[0].countNumbers() != 3) return false;
  const auto number = [&](int index) { return *parseNumber(rows[0].cells[index]); };
  const double points = static_cast<double>(rows.size() - 1);
  return (number(0) == points || number(0) + 2 == points) && points >= 3 && number(1) >= 1 &&
         number(1) == std::floor(number(1)) && number(2) > 0 && parseNumber(rows[1].cell(2)) == 0.0;
}

void takeBareHeader(const std::vector<TextLine>& numbers, PointTable& table) {
  std::vector<TableSetting> meanings{TableSetting::Count, TableSetting::Vehicles,
                                     TableSetting::Budget};
  if (numbers.size() > meanings.size()) {
    failAtLine(numbers[3].number, "expected a point (x, y and score), but values are missing.");
  }
  if (numbers.size() == 2 && numbers[0].number == numbers[1].number) {
    meanings = {TableSetting::Budget, TableSetting::Vehicles};
    table.layout = PointTable::Layout::Classic;
  }
  for (size_t index = 0; index < numbers.size(); ++index) {
    if (!table.settings.try_emplace(meanings[index], StatedValue{numbers[index]}).second) {
      failAtLine(numbers[index].number,
                 "expected a point (x, y and score), but values are missing.");
    }
  }
}

/// A row of mostly numbers with room for x, y and a score, or the first of many with only two.
bool opensPoints(std::span<const CellRow> rows, bool isAfterHeader) {
  const CellRow& row = rows[0];
  const int numbers = row.countValues(3);
  if (isCommentLine(row.text) && numbers < 3) return false;
  // Below a header, only a row of units or rules is not yet a point.
  if (isAfterHeader) return !isRowOfUnits(row);
  const size_t next = rows.size() > 1 ? rows[1].cells.size() : row.cells.size();
  return numbers >= 2 && (row.cells.size() >= 3 || row.cells.size() == next) &&
         !isCommentLine(row.text);
}

/// A sentence with numbers in it, such as "30 places, 2 days, 2024, 5", above a header.
bool isTitleAboveHeader(std::span<const CellRow> rows) {
  constexpr size_t kMostTitles = 4;
  if (rows[0].countNumbers() == rows[0].cells.size()) return false;
  const auto below = rows.subspan(1, std::min(rows.size() - 1, kMostTitles));
  return std::ranges::any_of(below, [](const CellRow& row) {
    return row.countValues(1) == 0 && !isCommentLine(row.text) && row.titlesPlaces();
  });
}

/// A row of words directly above the points is their header, even if its titles are unknown.
bool isUnknownHeader(const CellRow& row, const CellRow& first, char separator) {
  if (row.countValues(1) > 0 || isCommentLine(row.text) || separator == ' ') return false;
  return row.cells.size() == first.cells.size() ||
         (row.cells.size() > first.cells.size() && row.cells.size() <= first.span);
}

}  // namespace

bool isRowOfUnits(const CellRow& row) {
  return row.countNumbers() == 0 && std::ranges::all_of(row.cells, [](const std::string& cell) {
           const std::string key = labelKey(cell);
           return key.empty() || unitOfWord(key) != MeasureUnit::Unknown ||
                  isOneOf(key, "deg degrees ° pts points");
         });
}

void addUnitsToTitles(const CellRow& units, CellRow& header) {
  for (size_t index = 0; index < std::min(units.cells.size(), header.cells.size()); ++index) {
    const std::string unit = labelKey(units.cells[index]);
    if (!unit.empty()) header.cells[index] += " (" + unit + ")";
  }
}

size_t takePreamble(std::span<const CellRow> rows, PointTable& table, Reading& reading) {
  std::vector<TextLine> bare;
  size_t index = 0;
  for (; index < rows.size(); ++index) {
    const CellRow& row = rows[index];
    const std::span<const CellRow> rest = rows.subspan(index);
    if (!(table.header && row.cells.size() > 2) && takeSetting(row, table)) continue;
    if (rest.size() > 2 && takeSettingsBelowTitles(row, rest[1], table)) {
      ++index;
    } else if (row.isHeader() &&
               !(table.header && (row.countValues(2) == 2 || isRowOfUnits(row)))) {
      if (table.header) table.leaveOut(*table.header);
      table.header = row;
    } else if (opensPoints(rest, table.header.has_value()) &&
               (table.header || !isTitleAboveHeader(rest))) {
      break;
    } else if (const std::vector<TextLine> numbers = bareNumbers(row, table.separator);
               !numbers.empty()) {
      bare.insert(bare.end(), numbers.begin(), numbers.end());
    } else if (table.header && isRowOfUnits(row)) {
      addUnitsToTitles(row, *table.header);
    } else if (!table.header && rest.size() > 1 && !rest[1].isHeader() &&
               opensPoints(rest.subspan(1), false) &&
               isUnknownHeader(row, rest[1], table.separator)) {
      table.header = row;
    } else {
      table.leaveOut(row);
    }
  }
  takeBareHeader(bare, table);
  if (index < rows.size() && table.settings.empty() && !table.header &&
      isOneLineChaoHeader(rows.subspan(index))) {
    reading.warnings.push_back(fmt::format("Line {} was read as n, m and tmax.", rows[index].line));
    takeBareHeader(bareNumbers(rows[index++], table.separator), table);
  }
  return index;
}

}  // namespace toplab
