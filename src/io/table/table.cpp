#include "io/table/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "io/table/columns.hpp"
#include "io/table/other_problems.hpp"
#include "io/text/number.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

constexpr std::string_view kSettingGaps = " \t;|:=\"";

std::optional<TableSetting> settingNamed(const std::string& key) {
  if (isOneOf(key, "n nodes dimension")) return TableSetting::Count;
  if (isOneOf(key, "m p k vehicles routes paths teams numberofvehicles"))
    return TableSetting::Vehicles;
  if (key == "t" || columnTitled(key) == PointColumn::Budget) return TableSetting::Budget;
  if (key == "start") return TableSetting::Start;
  if (key == "end") return TableSetting::End;
  if (key == "speed") return TableSetting::Speed;
  return std::nullopt;
}

/// Takes a line such as "tmax 25.0", "m;2;" or "# Budget: 40".
bool takeSetting(const CellRow& row, PointTable& table) {
  std::string_view text = row.text;
  const size_t digit = text.find_first_of("0123456789-");
  const size_t cut = digit != std::string_view::npos ? text.find_last_of(" \t;|:=\",", digit)
                                                     : text.find_first_of(" \t;|:=,");
  if (cut == std::string_view::npos) return false;
  const std::string key = titleKey(text.substr(0, cut));
  const std::optional<TableSetting> setting = settingNamed(key);
  text.remove_prefix(cut + 1);
  while (text.ends_with(',')) text.remove_suffix(1);
  const std::string_view value = takeWord(text, kSettingGaps);
  const bool isAlone = text.find_first_of("0123456789") == std::string_view::npos;
  if (isAlone && parseNumber(value) && isOneOf(key, "capacity q")) {
    refuseProblem(row.line, "capacities", "it gives a capacity");
  }
  if (!setting || !isAlone || row.countNumbers() > 1) return false;
  // A title or comment may begin with a setting's name, but "tmax NaN" is a fault.
  const bool isProse = isCommentLine(row.text) || !trimmed(text).empty() || row.cells.size() > 2;
  if (isProse && !parseNumber(value)) return false;
  const auto [entry, isNew] = table.settings.try_emplace(*setting, TextLine{row.line, value});
  if (!isNew) {
    failAtLine(row.line, fmt::format("line {} already gives this value.", entry->second.number));
  }
  return true;
}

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
    if (!table.settings.try_emplace(meanings[index], numbers[index]).second) {
      failAtLine(numbers[index].number,
                 "expected a point (x, y and score), but values are missing.");
    }
  }
}

bool isRowOfUnits(const CellRow& row) {
  return std::all_of(row.cells.begin(), row.cells.end(), [](const std::string& cell) {
    const std::string key = labelKey(cell);
    return key.empty() || isOneOf(key, "km m deg degrees ° min minutes h hours pts points");
  });
}

/// A row of mostly numbers with room for x, y and a score, or the first of many with only two.
bool opensPoints(std::span<const CellRow> rows, bool isAfterHeader) {
  const CellRow& row = rows[0];
  const int numbers = row.countNumbers();
  if (isCommentLine(row.text) && numbers < 3) return false;
  // Below a header, only a row of units or rules is not yet a point.
  if (isAfterHeader) return numbers >= 1 || !isRowOfUnits(row);
  const size_t next = rows.size() > 1 ? rows[1].cells.size() : row.cells.size();
  return numbers >= 2 && (row.cells.size() >= 3 || row.cells.size() == next) &&
         !isCommentLine(row.text);
}

/// Returns how many rows stand above the points.
size_t takePreamble(std::span<const CellRow> rows, PointTable& table) {
  std::vector<TextLine> bare;
  size_t index = 0;
  for (; index < rows.size(); ++index) {
    const CellRow& row = rows[index];
    if (!(table.header && row.cells.size() > 2) && takeSetting(row, table)) continue;
    const bool isHeader = row.isHeader();
    if (!isHeader && opensPoints(rows.subspan(index), table.header.has_value())) break;
    if (isHeader) {
      table.header = row;
    } else if (!isCommentLine(row.text)) {
      const std::vector<TextLine> numbers = bareNumbers(row, table.separator);
      bare.insert(bare.end(), numbers.begin(), numbers.end());
    }
  }
  takeBareHeader(bare, table);
  return index;
}

/// A row of words directly above the points is their header, even if its titles are unknown.
void adoptUnknownHeader(const CellRow& above, PointTable& table) {
  if (table.header || above.countNumbers() > 0 || isCommentLine(above.text)) return;
  if (above.cells.size() == table.rows[0].cells.size() && table.separator != ' ')
    table.header = above;
}

/// "# x y score" names three columns, but "#,x,y,score" four.
void dropCommentMark(PointTable& table) {
  std::vector<std::string>& titles = table.header->cells;
  if (table.separator == ' ' && isOneOf(titles[0], "# % //") &&
      titles.size() > table.rows[0].cells.size()) {
    titles.erase(titles.begin());
  }
}

/// "#1 Museum,3,4,10" is a point where rows begin with a name, and a comment elsewhere.
bool isNamedLikeComment(const CellRow& row, const PointTable& table) {
  if (table.separator == ' ' || row.countNumbers() < 3 || row.text.substr(1, 1) == " ")
    return false;
  if (table.header) return columnTitled(table.header->cell(0)) <= PointColumn::Name;
  return !parseNumber(row.cell(0).substr(row.text.starts_with("//") ? 2 : 1)) &&
         table.settings.empty();
}

void dropRowsThatAreNoPoints(PointTable& table, std::vector<std::string>& warnings) {
  if (table.rows.empty()) return;
  const int lastLine = table.rows.back().line;
  // A table that marks its depots was written with care, so "Total" is a name there.
  const bool hasRoles = table.header && std::ranges::count(table.header->cells, "role") > 0;
  bool hasWarned = false;
  std::erase_if(table.rows, [&](const CellRow& row) {
    if (row.text == "EOF" || (table.header && row.cells == table.header->cells)) return true;
    if (row.line == lastLine && row.cells.size() > 1 && !hasRoles &&
        isOneOf(labelKey(row.cell(0)), "total totals sum grandtotal")) {
      warnings.push_back(fmt::format("Line {}: the row of totals was left out.", row.line));
      return true;
    }
    if (!isCommentLine(row.text)) return false;
    if (!isNamedLikeComment(row, table)) return true;
    if (!std::exchange(hasWarned, true)) {
      warnings.push_back(fmt::format("Line {}: {} was read as a point, not as a comment.", row.line,
                                     excerpt(row.cell(0))));
    }
    return false;
  });
}

}  // namespace

PointTable parseTable(std::string_view text, std::vector<std::string>& warnings) {
  PointTable table{.separator = findSeparator(text)};
  std::vector<CellRow> rows = splitRows(text, table.separator);
  refuseTimeWindowLayouts(rows);
  size_t first = takePreamble(rows, table);
  if (first < rows.size() && table.settings.empty() && !table.header &&
      isOneLineChaoHeader(std::span(rows).subspan(first))) {
    warnings.push_back(fmt::format("Line {} was read as n, m and tmax.", rows[first].line));
    takeBareHeader(bareNumbers(rows[first++], table.separator), table);
  }
  table.rows.assign(std::make_move_iterator(rows.begin() + first),
                    std::make_move_iterator(rows.end()));
  dropRowsThatAreNoPoints(table, warnings);
  if (table.rows.empty()) {
    throw InputError("No points were found. TOP Lab expects a row of x, y and score for each.");
  }
  if (table.rows.size() > kMaxPoints) {
    failAtLine(table.rows[kMaxPoints].line,
               fmt::format("there are more points than the limit of {}.", kMaxPoints));
  }
  if (first > 0) adoptUnknownHeader(rows[first - 1], table);
  if (table.header) dropCommentMark(table);
  if (table.setting(TableSetting::Count) && table.setting(TableSetting::Budget)) {
    table.layout = PointTable::Layout::Chao;
  }
  table.width = table.header ? table.header->cells.size() : table.rows[0].cells.size();
  return table;
}

}  // namespace toplab
