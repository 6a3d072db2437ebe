#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace toplab {

struct CellRow {
  int line = 0;
  std::string_view text;
  std::vector<std::string> cells;  ///< Trimmed and unquoted, without trailing empty ones.

  /// Empty beyond the last cell.
  std::string_view cell(size_t index) const {
    return index < cells.size() ? std::string_view(cells[index]) : std::string_view();
  }
  int countNumbers() const;
  /// Holds at least two titles of known columns.
  bool isHeader() const;
};

/// The one of tab, semicolon, comma, bar and space (any run of blanks) that yields most numbers.
char findSeparator(std::string_view text);

/// Splits as CSV does, leaving out empty rows. Throws InputError when over a limit.
std::vector<CellRow> splitRows(std::string_view text, char separator);

}  // namespace toplab
