#include "io/table/rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "io/matrix/trip_cells.hpp"
#include "io/table/columns.hpp"
#include "io/table/titles.hpp"
#include "io/text/angle.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

/// Leaves room for titles, headers and comments beside the most points.
constexpr size_t kMostTableRows = 3 * size_t{kMaxPoints};
constexpr size_t kMostTableCells = size_t{kMaxColumns} * (kMaxPoints + 100);

class RowSplitter {
 public:
  RowSplitter(std::string_view text, char separator, size_t mostColumns = kMaxColumns)
      : text_(text), separator_(separator), mostColumns_(mostColumns) {}

  bool atEnd() const { return at_ >= text_.size(); }

  /// Keeps one cell more than the limit, for the caller to notice.
  CellRow next() {
    CellRow row{.line = line_};
    const size_t first = at_;
    const bool isComment = isCommentLine(text_.substr(at_));
    size_t count = 0;
    do {
      const size_t cellStart = at_;
      std::string cell = nextCell(!isComment);
      if (separator_ == ' ' && count > 0 && isCommentLine(cell)) {
        skipToLineEnd();
        row.remark = trimmed(text_.substr(cellStart, at_ - cellStart));
      } else if (!cell.empty() && row.cells.size() <= mostColumns_) {
        row.cells.resize(std::min<size_t>(count, mostColumns_));
        row.cells.push_back(std::move(cell));
      }
      ++count;
    } while (!atEnd() && text_[at_++] != '\n');
    ++line_;
    row.span = separator_ == ' ' ? row.cells.size() : count;
    row.text = trimmed(text_.substr(first, at_ - first));
    return row;
  }

 private:
  bool endsCell(char c) const {
    return c == '\n' || c == separator_ || (separator_ == ' ' && c == '\t');
  }

  void skipToLineEnd() { at_ = std::min(text_.find('\n', at_), text_.size()); }

  std::string nextCell(bool mayBeQuoted) {
    while (!atEnd() && (text_[at_] == ' ' || (text_[at_] == '\t' && separator_ != '\t'))) ++at_;
    std::string cell;
    if (mayBeQuoted && !atEnd() && text_[at_] == '"' && takeQuoted(cell)) {
      return std::string(trimmed(cell));
    }
    const size_t first = at_;
    while (!atEnd() && !endsCell(text_[at_])) ++at_;
    return std::string(trimmed(text_.substr(first, at_ - first)));
  }

  /// A quotation mark that does not close at the end of a cell is ordinary text.
  bool takeQuoted(std::string& cell) {
    size_t at = at_ + 1;
    for (; at < text_.size(); ++at) {
      if (text_[at] == '"') {
        ++at;
        if (!text_.substr(at).starts_with('"')) break;
      }
      cell += text_[at];
      if (at + 1 == text_.size()) return false;
    }
    while (at < text_.size() && text_[at] == ' ' && separator_ != ' ') ++at;
    if (at < text_.size() && !endsCell(text_[at])) return false;
    line_ += static_cast<int>(std::count(cell.begin(), cell.end(), '\n'));
    at_ = at;
    return true;
  }

  std::string_view text_;
  char separator_;
  size_t mostColumns_;
  size_t at_ = 0;
  int line_ = 1;
};

/// In "Porta Marina 14.48 40.74 0", the words before the numbers are one name.
void joinLeadingWords(CellRow& row) {
  if (row.countNumbers() < 3) return;
  if (parseNumber(row.cells[0])) return;
  auto word = row.cells.begin() + 1;
  for (; !parseNumber(*word); ++word) row.cells[0].append(" ").append(*word);
  row.cells.erase(row.cells.begin() + 1, word);
  row.cells.shrink_to_fit();
}

/// A row typed by hand into a file of tabs often has spaces instead.
void splitAtSpacesIfNumbers(CellRow& row) {
  CellRow spaced = RowSplitter(row.text, ' ').next();
  if (spaced.cells.size() > 1 && spaced.countNumbers() == spaced.cells.size())
    row.cells = std::move(spaced.cells);
}

struct SeparatorEvidence {
  int numbers = 0;
  int headerLine = 0;  ///< Of a header that has rows of values below it, or 0.
};

SeparatorEvidence weighSeparator(std::string_view sample, char separator) {
  SeparatorEvidence evidence;
  CellRow header;
  for (RowSplitter rows(sample, separator); !rows.atEnd();) {
    const CellRow row = rows.next();
    if (evidence.numbers == 0 && evidence.headerLine == 0 && row.isHeader()) {
      header = row;
    } else if (!isCommentLine(row.text)) {
      const auto isTrip = [](const std::string& cell) { return parseTrip(cell).has_value(); };
      const int count = std::max<int>(row.countValues(3),
                                      std::min<int>(3, std::ranges::count_if(row.cells, isTrip)));
      evidence.numbers += std::max(0, count - 1);
      if (count >= 2 || (count == 1 && row.span == header.span)) evidence.headerLine = header.line;
    }
  }
  return evidence;
}

/// The header of a matrix alone can be longer than the usual sample.
std::string_view sampleOfRows(std::string_view text) {
  constexpr size_t kUsualBytes = 16'384, kMostBytes = 2'000'000;
  constexpr int kLeastLines = 5;
  text = text.substr(0, kMostBytes);
  size_t end = 0;
  for (int line = 0; line < kLeastLines; ++line)
    end = std::min(text.find('\n', end), text.size()) + 1;
  return text.substr(0, std::max(end, kUsualBytes));
}

/// For rows with one number at most, such as names and scores: the one that parts them alike.
char separatorOfList(std::string_view sample) {
  for (const char separator : {'\t', ';', ',', '|'}) {
    RowSplitter rows(sample, separator);
    const size_t span = rows.next().span;
    if (span > 1 && !rows.atEnd() && rows.next().span == span) return separator;
  }
  return ' ';
}

}  // namespace

int CellRow::countNumbers() const {
  return static_cast<int>(std::count_if(cells.begin(), cells.end(), [](const std::string& text) {
    return parseNumber(text).has_value();
  }));
}

int CellRow::countValues(int most) const {
  int values = 0;
  for (auto cell = cells.begin(); cell != cells.end() && values < most; ++cell) {
    if (parseNumber(*cell)) {
      ++values;
    } else if (const std::optional<TypedPlace> place = parseTypedPlace(*cell);
               place && place->isEvident()) {
      // Alone, "1.5,2.5" is a row that was not split.
      values += cells.size() > 1 || place->isWkt ? 2 : 0;
    } else if (const std::optional<TypedAngle> angle = parseTypedAngle(*cell)) {
      values += angle->isEvident &&
                (angle->axis != TypedAngle::Axis::Unknown || cell->find("°") != std::string::npos);
    }
  }
  return std::min(values, most);
}

bool CellRow::titlesPlaces() const {
  using enum PointColumn;
  std::vector<PointColumn> titled;
  for (const std::string& cell : cells) {
    const ColumnTitle title = readColumnTitle(cell);
    if (title.isExact || title.words.size() <= 3) titled.push_back(title.column);
  }
  return (hasColumn(titled, X) && hasColumn(titled, Y)) ||
         (hasColumn(titled, Latitude) && hasColumn(titled, Longitude));
}

bool CellRow::isHeader() const {
  if (cells.size() < 2) return false;
  // A title may be a number, such as a year.
  if (countValues(2) == 2) return countNumbers() + 2 <= cells.size() && titlesPlaces();
  const size_t known = std::ranges::count_if(cells, [](const std::string& cell) {
    const ColumnTitle title = readColumnTitle(cell);
    return title.isExact && title.column != PointColumn::Ignored;
  });
  const bool isProse = isCommentLine(text) && 2 * known < cells.size() - 1;
  return (known >= 2 && !isProse) || titlesPlaces();
}

char findSeparator(std::string_view text) {
  // Comments at the top can be longer than the sample.
  if (const std::optional<TextLine> first = LineReader(text).next()) {
    text.remove_prefix(first->text.data() - text.data());
  }
  const std::string_view sample = sampleOfRows(text);
  char best = ' ';
  SeparatorEvidence most;
  for (const char separator : {'\t', ';', ',', '|', ' '}) {
    SeparatorEvidence evidence = weighSeparator(sample, separator);
    // A title can hold words and numbers between spaces where the rows use another separator.
    if (separator == ' ') evidence = {.numbers = evidence.numbers - most.numbers};
    const bool isBetter = most.headerLine > 0
                              ? evidence.headerLine > 0 && evidence.headerLine < most.headerLine
                              : evidence.headerLine > 0 || evidence.numbers > most.numbers;
    if (!isBetter) continue;
    best = separator;
    most = evidence;
  }
  return most.numbers > 0 || most.headerLine > 0 ? best : separatorOfList(sample);
}

std::vector<CellRow> splitRows(std::string_view text, char separator, size_t mostColumns) {
  std::vector<CellRow> rows;
  size_t cells = 0;
  bool wasEmpty = false;
  for (RowSplitter splitter(text, separator, mostColumns); !splitter.atEnd();) {
    CellRow row = splitter.next();
    row.isAfterEmptyRow = std::exchange(wasEmpty, row.cells.empty());
    if (row.cells.empty()) continue;
    if (row.cells.size() > mostColumns && !isCommentLine(row.text)) {
      failAtLine(row.line, fmt::format("there are more than {} columns.", mostColumns));
    }
    cells += row.cells.size();
    if (cells > kMostTableCells) failAtLine(row.line, "there are more than ten million cells.");
    if (rows.size() == kMostTableRows) {
      failAtLine(row.line, fmt::format("there are more points than the limit of {}.", kMaxPoints));
    }
    if (separator == '\t' && row.cells.size() < 4 && row.countNumbers() < 2)
      splitAtSpacesIfNumbers(row);
    if (separator == ' ') joinLeadingWords(row);
    rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace toplab
