#pragma once

#include <string_view>

#include "io/reading.hpp"

namespace toplab {

/// A number in a form that can be read in only one way: 1.234 gives "1.2340".
std::string numberCell(double value);
/// The same for text that is known to have a decimal point. Other text stays as it is.
std::string numberCell(std::string_view text);

/// Writes cells as text for readTable, so that every format shares what it knows about columns.
class CellText {
 public:
  /// Messages call the row by its `label`, such as "feature 3". `number` is a sheet's own.
  void openRow(std::string label, int number = 0);
  /// Cells come from left to right. Throws InputError when the text is over the limit.
  void put(size_t column, std::string_view cell);
  bool isEmpty() const { return rows_.empty(); }
  std::string tabbedText(bool quotesAll) const;
  /// A message about lines of that text, as one about rows.
  std::string reworded(std::string_view message) const;

  /// As readTable, but what it says of lines is said of the rows, and the format is kept.
  InstanceData read(const ReadOptions& options, Reading& reading) const;

 private:
  struct Row {
    int line;
    int number;
    std::string label;
    std::vector<std::pair<size_t, std::string>> cells;  ///< By their columns.
  };

  std::string wholeText() const;
  const Row& rowAt(int line) const;

  std::vector<Row> rows_;
  int line_ = 0;
  size_t width_ = 0;
  size_t bytes_ = 0;
};

}  // namespace toplab
