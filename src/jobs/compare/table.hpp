#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace toplab {

struct TableCell {
  std::string text;
  std::string exact;  ///< For CSV, when the text is rounded or decorated.
  bool isBest = false;
};

/// A table of results, described once for the page, the terminal and every export.
struct ResultTable {
  std::string title;
  std::vector<std::string> columns;
  int labelColumns = 1;  ///< The first few hold names; the rest are aligned as numbers.
  std::vector<std::vector<TableCell>> rows;
  std::string note;     ///< How to read it.
  std::string repeat;   ///< How to make it again.
  std::string caveats;  ///< What to beware of.
};

enum class TableFormat { Text, Csv, Markdown, Latex };

/// Throws InputError unless the id is text, csv, markdown or latex.
TableFormat parseTableFormat(std::string_view id);

/// LaTeX needs the booktabs and adjustbox packages.
std::string writeTable(const ResultTable& table, TableFormat format);

}  // namespace toplab
