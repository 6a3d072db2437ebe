#pragma once

#include "io/results/imported_results.hpp"

namespace toplab {

struct ResultsTable {
  std::vector<ImportedSample> samples;  ///< Their runs are in the order of the rows.
  std::vector<std::string> remarks;
};

/// Whether a text file or a workbook has the titles of results. It may still be faulty.
bool isResultsTable(std::string_view bytes);

/// Reads a row for each run, from text or from every sheet that has the titles. Throws InputError.
ResultsTable readResultsTable(std::string_view bytes, std::optional<char> decimalMark = {});

}  // namespace toplab
