#pragma once

#include "io/results/imported_results.hpp"

namespace toplab {

struct ResultsTable {
  std::vector<ImportedSample> samples;  ///< Their runs are in the order of the rows.
  std::vector<std::string> remarks;
};

/// Whether a text file or a workbook has the titles of results. It may still be faulty. Among
/// other files, a mere list of instances counts only if it can be read as results.
bool isResultsTable(std::string_view bytes, bool isAlone = true);

/// Reads a row for each run, or a column for each method, from text or from every sheet that has
/// the titles. Throws InputError.
ResultsTable readResultsTable(std::string_view bytes, std::optional<char> decimalMark = {});

}  // namespace toplab
