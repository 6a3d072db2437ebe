#include <algorithm>

#include "io/answers/layouts/route_columns.hpp"
#include "io/answers/layouts/route_table.hpp"
#include "io/answers/lines/route_lines.hpp"

namespace toplab {
namespace {

/// Without a rule or a row of units below the titles. The row numbers of pandas get a title.
std::vector<CellRow> rowsOfRouteTable(std::string_view text, char separator) {
  std::vector<CellRow> rows = splitRows(text, separator);
  std::erase_if(rows, [](const CellRow& row) {
    const bool isOfUnits =
        !holdsDigit(row.text) && std::ranges::all_of(row.cells, [](const std::string& cell) {
          return cell.empty() || cell == "-" || cell[0] == '(' || cell[0] == '[' ||
                 senseOf(cell) == Sense::Unit;
        });
    return isOfUnits || row.text.find_first_not_of("|+-=: ") == std::string_view::npos;
  });
  if (separator == ' ' && rows.size() > 1 && rows[1].cells.size() == rows[0].cells.size() + 1 &&
      rows[1].cells[0] == "0" && rows.back().cells[0] == std::to_string(rows.size() - 2)) {
    rows[0].cells.insert(rows[0].cells.begin(), "");
  }
  return rows;
}

/// Titles that spaces part may be a sentence above a route, unless the numbers line up with them.
bool linesUpWithTitles(const CellRow& header, const CellRow& sample) {
  return header.cells.size() == sample.cells.size();
}

}  // namespace

std::optional<StatedAnswer> readRouteTable(std::string_view text, const Instance& instance) {
  constexpr size_t kSampleBytes = 4'000;
  constexpr size_t kMostRowsAboveTitles = 20;
  // What we write for a solution that visits nothing.
  if (text.starts_with("route,stop,point,name,") && trimmed(text).find('\n') == text.npos) {
    return StatedAnswer{.isLabelled = true, .saysEmpty = true};
  }
  for (const char separator : {',', ';', '\t', '|', ' '}) {
    // Short lines only: a long route would be too many columns.
    std::string sample;
    for (std::string_view rest = text.substr(0, kSampleBytes); !rest.empty();) {
      sample.append(takeWord(rest, "\n").substr(0, 400)).append("\n");
    }
    const std::vector<CellRow> first = rowsOfRouteTable(sample, separator);
    for (size_t at = 0; at + 1 < first.size() && at < kMostRowsAboveTitles; ++at) {
      if (isCommentLine(first[at].text) || !findRouteColumns(first[at], first[at + 1])) continue;
      if (first[at].text.find_first_of(":=") != text.npos || !holdsDigit(first[at + 1].text))
        continue;
      if (separator == ' ' && !linesUpWithTitles(first[at], first[at + 1])) continue;
      const std::vector<CellRow> rows = rowsOfRouteTable(text, separator);
      if (at + 1 >= rows.size()) break;
      std::optional<StatedAnswer> answer = readRouteRows(std::span(rows).subspan(at), instance);
      if (answer)
        readRemarks({1, text.substr(0, rows[at].text.data() - text.data())}, -1, instance, *answer);
      return answer;
    }
  }
  return std::nullopt;
}

}  // namespace toplab
