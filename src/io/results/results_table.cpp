#include "io/results/results_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "io/archive/package.hpp"
#include "io/formats/workbook/sheet_cells.hpp"
#include "io/results/result_columns.hpp"
#include "io/text/decode.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"
#include "io/write/ignored_parts.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

class ResultRowReader {
 public:
  ResultRowReader(std::string_view text, ResultHeader place, ResultsTable& table)
      : text_(text), place_(place), table_(table) {}

  void read(std::optional<char> decimalMark) {
    if (place_.hasMethodColumns) findMethodColumns();
    mark_ = decimalMark ? *decimalMark : findMark();
    ignored_.clear();
    const size_t before = table_.samples.size();
    forEachRun([&](const CellRow& row) { readRow(row); });
    if (table_.samples.size() == before) failAtLine(place_.line, "no runs follow these titles.");
    for (size_t place = 0; place < header_.cells.size(); ++place) {
      if (!columns_.isUsed(place) && std::ranges::count(methodPlaces_, place) == 0 &&
          !header_.cells[place].empty())
        ignored_.push_back({"column", header_.cells[place]});
    }
    if (!ignored_.empty()) table_.remarks.push_back(ignoredText(ignored_));
  }

 private:
  using enum ResultColumn;

  void forEachRun(const std::function<void(const CellRow&)>& take) {
    forEachRow(text_, place_.separator, [&](const CellRow& row) {
      if (row.line == place_.line) return takeHeader(row);
      if (row.line > place_.line && !isCommentLine(row.text) && isRun(row)) return take(row);
      if (std::ranges::any_of(row.text, isDigit))
        ignored_.push_back({"line", std::string(row.text), row.line});
    });
  }

  void takeHeader(const CellRow& row) {
    header_ = row;
    // "# instance method score" names three columns.
    if (place_.separator == ' ' && isOneOf(row.cells[0], "# % //"))
      header_.cells.erase(header_.cells.begin());
    columns_ = ResultColumns(header_);
    if (!columns_.areByMethod()) columns_.requireClear(header_);
  }

  void findMethodColumns() {
    std::set<size_t> withNumbers;
    forEachRun([&](const CellRow& row) {
      for (size_t place = 0; place < row.cells.size(); ++place) {
        if (parseNumber(row.cells[place])) withNumbers.insert(place);
      }
    });
    std::vector<std::string> titles;
    for (const size_t place : withNumbers) {
      const std::string title(header_.cell(place));
      if (title.empty() && place == 0) continue;  // As pandas numbers its rows.
      if (title.empty()) {
        failAtLine(place_.line, fmt::format("column {} holds numbers, but has no title. Put all "
                                            "titles in one row.",
                                            place + 1));
      }
      if (columns_.isUsed(place) || !mayTitleMethod(title)) continue;
      if (std::ranges::count(header_.cells, title) > 1) {
        failAtLine(place_.line,
                   fmt::format("two columns are titled {}. Rename one of them.", excerpt(title)));
      }
      methodPlaces_.push_back(place);
      titles.push_back(excerpt(title));
    }
    if (titles.empty()) columns_.requireClear(header_);
    table_.remarks.push_back(fmt::format(
        "{} read as the scores of a method: {}.",
        titles.size() == 1 ? "One column was" : "Each of these was", spokenList(titles)));
  }

  // Joined files repeat their titles, and a table may have a rule below them, totals, or a note.
  bool isRun(const CellRow& row) const {
    if (row.cells == header_.cells || row.text.find_first_not_of("-:|=+ \t") == row.text.npos)
      return false;
    const auto isSummary = [&](ResultColumn column) {
      return isOneOf(labelKey(columns_.cell(row, column)),
                     "total sum mean average avg median min max best worst sd std stdev");
    };
    if (isSummary(Instance) || isSummary(Run)) return false;
    // As a row of units is.
    if (columns_.cell(row, Instance).empty() && columns_.cell(row, Method).empty() &&
        std::ranges::none_of(row.text, isDigit)) {
      return false;
    }
    const auto filled = std::ranges::count_if(row.cells, [](auto& cell) { return !cell.empty(); });
    // A row that is cut short is a fault, and not a note.
    return filled > 1 || row.cells.back().find(' ') == std::string::npos;
  }

  char findMark() {
    std::map<char, std::pair<int, std::string>> certain, ambiguous;
    const auto weigh = [&](std::string_view cell, int line) {
      if (cell.find_first_of(".,") == cell.npos || !parseNumber(cell)) return;
      const MarkEvidence evidence = markEvidence(cell);
      if (evidence.decimalMark) certain.try_emplace(evidence.decimalMark, line, cell);
      if (evidence.ambiguousMark) ambiguous.try_emplace(evidence.ambiguousMark, line, cell);
    };
    forEachRun([&](const CellRow& row) {
      for (const ResultColumn column : {Score, Budget, Length, Normalised})
        weigh(columns_.cell(row, column), row.line);
      for (const size_t place : methodPlaces_) weigh(row.cell(place), row.line);
    });
    if (!certain.empty()) return certain.contains('.') ? '.' : ',';
    if (ambiguous.empty()) return '.';
    // Semicolons are what spreadsheets use where the comma is the decimal mark.
    const char mark = place_.separator == ';' ? ',' : '.';
    const auto& [line, cell] = ambiguous.begin()->second;
    if (place_.separator != ',' || ambiguous.contains(',')) {
      table_.remarks.push_back(
          fmt::format("Line {}: {} can be read in two ways, and was read as {}.", line,
                      excerpt(cell), *parseNumber(cell, mark)));
    }
    return mark;
  }

  static std::string nameIn(const CellRow& row, size_t place, const char* what) {
    std::string_view name = row.cell(place);
    if (name.empty()) failAtLine(row.line, fmt::format("the {} is missing.", what));
    if (name.size() > kLongestImportedName)
      failAtLine(row.line, fmt::format("the name of the {} is too long.", what));
    // Our own CSV keeps a spreadsheet from running a name as a formula.
    const size_t sign = name.starts_with('\'') ? name.find_first_of("=+-@") : name.npos;
    if (sign != name.npos && sign == name.find_first_not_of('\'')) name.remove_prefix(1);
    std::string plain(name);
    std::ranges::replace_if(plain, isBlank, ' ');
    return plain;
  }

  double amountIn(const CellRow& row, ResultColumn column, std::string_view what) const {
    return amountOf(columns_.cell(row, column), row.line, what);
  }

  double amountOf(std::string_view cell, int line, std::string_view what) const {
    if (isBlankCell(cell) || lowerCase(cell) == "nan") return kNotStated;
    return requireAmount(cell, line, what, mark_);
  }

  double labelIn(const CellRow& row, ResultColumn column) const {
    const std::string_view cell = columns_.cell(row, column);
    if (isBlankCell(cell)) return kNotStated;
    const std::optional<double> number = parseNumber(cell, mark_);
    // Longer seeds would be rounded into one another.
    return number && *number >= 0 && *number < 0x1p53 ? *number : numberOfNamedRun(cell);
  }

  bool isCalledValid(const CellRow& row) const {
    if (!columns_.has(Valid)) return true;
    const std::string word = labelKey(columns_.cell(row, Valid));
    if (isOneOf(word, "1 true t yes y valid feasible ok")) return true;
    if (word.empty() || isOneOf(word, "0 false f no n invalid infeasible")) return false;
    failAtLine(row.line, fmt::format("{} is {}, which is neither true nor false.",
                                     excerpt(columns_.cell(header_, Valid)),
                                     excerpt(columns_.cell(row, Valid))));
  }

  void readRow(const CellRow& row) {
    if (row.cells.size() >
        std::max(header_.cells.size(), place_.separator == ' ' ? 0 : header_.span)) {
      failAtLine(row.line,
                 "there are more cells than titles. Put a name or a number that holds the "
                 "separator in quotation marks.");
    }
    if (static_cast<int>(row.span) <= columns_.placeOf(Score))
      failAtLine(row.line, "the row ends before its score.");
    // Between blanks, an empty cell leaves no trace, and those after it would move up.
    if (place_.separator == ' ' && row.cells.size() < header_.cells.size())
      failAtLine(row.line, "there are fewer cells than titles. Write NaN in an empty one.");
    ImportedRun run{.seed = labelIn(row, Seed), .number = labelIn(row, Run)};
    if (columns_.areByMethod()) return readMethodCells(row, run);
    if (isCalledValid(row)) run.score = amountIn(row, Score, "the score");
    if (run.hasScore() && columns_.has(Points)) {
      for (int column = static_cast<int>(Points); column < kResultColumns; ++column)
        run.figures.push_back(amountIn(row, static_cast<ResultColumn>(column), "a figure"));
      if (std::ranges::count(run.figures, kNotStated) > 0) run.figures.clear();
    }
    sampleOf(row, nameIn(row, columns_.placeOf(Method), "method")).runs.push_back(std::move(run));
  }

  void readMethodCells(const CellRow& row, ImportedRun run) {
    for (const size_t place : methodPlaces_) {
      // A paper leaves a cell empty where a method was not run, which is no failure.
      if (isBlankCell(row.cell(place))) continue;
      if (isCalledValid(row)) run.score = amountOf(row.cell(place), row.line, "the score");
      sampleOf(row, nameIn(header_, place, "method")).runs.push_back(run);
    }
  }

  ImportedSample& sampleOf(const CellRow& row, std::string method) {
    ImportedSample sample{std::move(method), nameIn(row, columns_.placeOf(Instance), "instance"),
                          amountIn(row, Vehicles, "the number of vehicles"),
                          amountIn(row, Budget, "the budget")};
    const auto [entry, isNew] = places_.try_emplace(
        {sample.method, sample.instance, sample.vehicles, sample.tmax}, table_.samples.size());
    if (columns_.has(BestKnown))
      sample.bestKnown = std::max(0.0, amountIn(row, BestKnown, "the best known score"));
    if (isNew) table_.samples.push_back(std::move(sample));
    return table_.samples[entry->second];
  }

  std::string_view text_;
  ResultHeader place_;
  ResultsTable& table_;
  CellRow header_;
  ResultColumns columns_{header_};
  std::vector<size_t> methodPlaces_;
  char mark_ = '.';
  std::vector<IgnoredPart> ignored_;
  std::map<std::tuple<std::string, std::string, double, double>, size_t> places_;
};

bool readResultsText(std::string_view text, std::optional<char> decimalMark, ResultsTable& table,
                     bool takesLists = true) {
  const std::optional<ResultHeader> header = findResultHeader(text);
  if (!header || !(header->isCertain || takesLists)) return false;
  ResultRowReader(text, *header, table).read(decimalMark);
  return true;
}

// A single column may hold the lines of a CSV file.
std::string textOfSheet(const SheetCells& cells) {
  return cells.text.isEmpty() ? "" : cells.text.tabbedText(false);
}

// A sheet that is certain goes before one that only lists instances.
std::optional<ResultHeader> findResultHeaderIn(Workbook& workbook) {
  if (!workbook.strings.empty() && std::ranges::none_of(workbook.strings, mayTitleResults))
    return std::nullopt;
  std::optional<ResultHeader> found;
  for (const Workbook::Sheet& sheet : workbook.sheets) {
    if (sheet.isHidden || (found && found->isCertain)) continue;
    if (const auto header = findResultHeader(textOfSheet(readSheetCells(workbook, sheet))))
      found = header;
  }
  return found;
}

std::optional<ResultHeader> findResultHeaderInFile(std::string_view bytes) {
  if (packageOf(bytes) == Package::Workbook) {
    Workbook workbook(bytes);
    return findResultHeaderIn(workbook);
  }
  // The titles are at the top, and a file of places can be large.
  constexpr size_t kSampleBytes = 65'536;
  std::vector<std::string> warnings;
  return findResultHeader(decodeText(bytes.substr(0, kSampleBytes), warnings));
}

void readResultsWorkbook(std::string_view bytes, std::optional<char> decimalMark,
                         ResultsTable& table) {
  // Beside a sheet of runs, a list of instances is their summary.
  const std::optional<ResultHeader> surest = findResultHeaderInFile(bytes);
  const bool takesLists = surest && !surest->isCertain;
  Workbook workbook(bytes);
  std::vector<IgnoredPart> ignored;
  for (const Workbook::Sheet& sheet : workbook.sheets) {
    if (workbook.isBlank(sheet)) continue;
    if (sheet.isHidden) {
      ignored.push_back({"sheet", sheet.name, 0, "hidden"});
      continue;
    }
    const SheetCells cells = readSheetCells(workbook, sheet);
    const size_t remarks = table.remarks.size();
    try {
      if (!readResultsText(textOfSheet(cells), decimalMark, table, takesLists)) {
        ignored.push_back({"sheet", sheet.name});
        continue;
      }
    } catch (const InputError& error) {
      throw InputError(
          fmt::format("Sheet {}: {}", excerpt(sheet.name), cells.text.reworded(error.what())));
    }
    if (!cells.formulaWithoutValue.empty()) {
      throw InputError(fmt::format(
          "The formula in {} has no saved value. Open the workbook in a spreadsheet and save it.",
          cells.formulaWithoutValue));
    }
    for (std::string& remark : std::span(table.remarks).subspan(remarks))
      remark = cells.text.reworded(remark);
    if (cells.hiddenRows > 0) {
      table.remarks.push_back(fmt::format("Sheet {} has {}, read like the others.",
                                          excerpt(sheet.name),
                                          counted(cells.hiddenRows, "hidden row")));
    }
  }
  if (!ignored.empty()) table.remarks.push_back(ignoredText(ignored));
}

}  // namespace

bool isResultsTable(std::string_view bytes, bool isAlone) {
  try {
    const std::optional<ResultHeader> header = findResultHeaderInFile(bytes);
    return header && (header->isCertain || isAlone || !readResultsTable(bytes).samples.empty());
  } catch (const InputError&) {
    return false;
  }
}

ResultsTable readResultsTable(std::string_view bytes, std::optional<char> decimalMark) {
  ResultsTable table;
  if (packageOf(bytes) == Package::Workbook) {
    readResultsWorkbook(bytes, decimalMark, table);
  } else {
    readResultsText(decodeText(bytes, table.remarks), decimalMark, table);
  }
  if (table.samples.empty()) {
    throw InputError(
        "It has no row of titles with instance, method and score, as a table of results needs.");
  }
  return table;
}

}  // namespace toplab
