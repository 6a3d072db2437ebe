#include "io/table/decimal_mark.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/table/columns.hpp"
#include "io/text/number.hpp"

namespace toplab {

char findDecimalMark(const PointTable& table, const std::vector<PointColumn>& columns,
                     std::vector<Question>& questions) {
  std::map<char, TextLine> certain, ambiguous;
  const auto weigh = [&](const TextLine& cell) {
    if (cell.text.find_first_of(".,") == cell.text.npos || !parseNumber(cell.text)) return;
    const MarkEvidence evidence = markEvidence(cell.text);
    if (evidence.decimalMark) certain.try_emplace(evidence.decimalMark, cell);
    if (evidence.ambiguousMark) ambiguous.try_emplace(evidence.ambiguousMark, cell);
  };
  for (const auto& setting : table.settings) weigh(setting.second);
  for (const CellRow& row : table.rows) {
    for (size_t index = 0; index < std::min(columns.size(), row.cells.size()); ++index) {
      if (columns[index] <= PointColumn::Name || isPairColumn(columns[index])) continue;
      // "9.30" is a time of day wherever the comma is the decimal mark, too.
      if (isWindowColumn(columns[index]) && row.cells[index].size() <= 5) continue;
      weigh({row.line, withoutCurrency(row.cells[index])});
    }
  }
  const bool isComma = certain.empty() ? table.separator != ',' && !ambiguous.contains('.') &&
                                             ambiguous.contains(',')
                                       : !certain.contains('.');
  const char mark = isComma ? ',' : '.';
  // Semicolons are what spreadsheets use where the comma is the decimal mark.
  const bool isGuess = isComma && certain.empty() && table.separator != ';';
  const auto doubt = ambiguous.find(isGuess || !isComma ? ',' : '.');
  if (doubt != ambiguous.end()) {
    const auto [line, text] = doubt->second;
    questions.push_back(
        {Topic::DecimalMark, fmt::format("Line {}: {} can be read in two ways, and was read as {}.",
                                         line, excerpt(text), *parseNumber(text, mark))});
  }
  return mark;
}

}  // namespace toplab
