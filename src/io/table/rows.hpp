#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/file_limits.hpp"

namespace toplab {

struct CellRow {
  int line = 0;
  std::string_view text;
  std::vector<std::string> cells;  ///< Trimmed and unquoted, without trailing empty ones.
  size_t span = 0;                 ///< How many cells there are with those.
  bool isAfterEmptyRow = false;
  std::string_view remark;  ///< A comment that follows the cells.

  /// Empty beyond the last cell.
  std::string_view cell(size_t index) const {
    return index < cells.size() ? std::string_view(cells[index]) : std::string_view();
  }
  int countNumbers() const;
  /// Counts coordinates in any notation too, and no further than `most`.
  int countValues(int most) const;
  /// Holds the titles of both coordinates.
  bool titlesPlaces() const;
  /// Holds those, or at least two titles of other known columns.
  bool isHeader() const;
};

/// The one of tab, semicolon, comma, bar and space (any run of blanks) that yields the first
/// header, or else most numbers.
char findSeparator(std::string_view text);

/// Splits as CSV does, leaving out empty rows. Throws InputError when over a limit.
std::vector<CellRow> splitRows(std::string_view text, char separator,
                               size_t mostColumns = kMaxColumns);

}  // namespace toplab
