#include "io/table/rows.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/file_limits.hpp"
#include "io/table/columns.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

/// Leaves room for titles, headers and comments beside the most points.
constexpr size_t kMostTableRows = 3 * size_t{kMaxPoints};

class RowSplitter {
 public:
  RowSplitter(std::string_view text, char separator) : text_(text), separator_(separator) {}

  bool atEnd() const { return at_ >= text_.size(); }

  /// Keeps one cell more than the limit, for the caller to notice.
  CellRow next() {
    CellRow row{.line = line_};
    const size_t first = at_;
    const bool isComment = isCommentLine(text_.substr(at_));
    size_t count = 0;
    do {
      std::string cell = nextCell(!isComment);
      if (separator_ == ' ' && count > 0 && isCommentLine(cell)) {
        skipToLineEnd();
      } else if (!cell.empty() && row.cells.size() <= kMaxColumns) {
        row.cells.resize(std::min<size_t>(count, kMaxColumns));
        row.cells.push_back(std::move(cell));
      }
      ++count;
    } while (!atEnd() && text_[at_++] != '\n');
    ++line_;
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

}  // namespace

int CellRow::countNumbers() const {
  return static_cast<int>(std::count_if(cells.begin(), cells.end(), [](const std::string& text) {
    return parseNumber(text).has_value();
  }));
}

bool CellRow::isHeader() const {
  if (cells.size() < 2 || countNumbers() >= 2) return false;
  const auto known = std::count_if(cells.begin(), cells.end(), [](const std::string& cell) {
    return columnTitled(cell) != PointColumn::Ignored;
  });
  return known >= 2;
}

char findSeparator(std::string_view text) {
  constexpr size_t kSampleBytes = 16'384;
  // Comments at the top can be longer than the sample.
  if (const std::optional<TextLine> first = LineReader(text).next()) {
    text.remove_prefix(first->text.data() - text.data());
  }
  char best = ' ';
  int mostNumbers = 0;
  for (const char separator : {'\t', ';', ',', '|', ' '}) {
    int numbers = 0;
    bool hasHeader = false;
    for (RowSplitter rows(text.substr(0, kSampleBytes), separator); !rows.atEnd();) {
      const CellRow row = rows.next();
      hasHeader = hasHeader || (numbers == 0 && row.isHeader());
      const int count = row.countNumbers();
      if (count >= 2 && !isCommentLine(row.text)) numbers += std::min(count, 3) - 1;
    }
    if (hasHeader && numbers > 0 && separator != ' ') return separator;
    // A title can hold numbers between spaces where the rows use another separator.
    const int margin = separator == ' ' ? mostNumbers : 0;
    if (numbers > mostNumbers + margin) {
      best = separator;
      mostNumbers = numbers;
    }
  }
  return best;
}

std::vector<CellRow> splitRows(std::string_view text, char separator) {
  std::vector<CellRow> rows;
  for (RowSplitter splitter(text, separator); !splitter.atEnd();) {
    CellRow row = splitter.next();
    if (row.cells.empty()) continue;
    if (row.cells.size() > kMaxColumns && !isCommentLine(row.text)) {
      failAtLine(row.line, fmt::format("there are more than {} columns.", kMaxColumns));
    }
    if (rows.size() == kMostTableRows) {
      failAtLine(row.line, fmt::format("there are more points than the limit of {}.", kMaxPoints));
    }
    if (separator == '\t' && row.countNumbers() < 2) splitAtSpacesIfNumbers(row);
    if (separator == ' ') joinLeadingWords(row);
    rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace toplab
