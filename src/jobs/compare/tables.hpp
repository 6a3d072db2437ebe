#pragma once

#include "jobs/compare/comparison.hpp"
#include "jobs/compare/table.hpp"

/// The tables of a comparison. Each covers the instances given, which must be finished.
namespace toplab {

struct TableSource {
  const Comparison& comparison;
  ComparisonReading reading;
  std::vector<const InstanceResults*> instances = comparison.finished();
};

/// A row an instance and a column a method.
ResultTable meansTable(const TableSource& source, Quantity quantity);
/// The same in pieces: the table without rows, and the row of one of its instances.
ResultTable emptyMeansTable(const TableSource& source, Quantity quantity);
void addMeansRow(ResultTable& table, const InstanceResults& results, Quantity quantity);
/// Minimum, maximum, mean, median and SD, beside the paper's.
ResultTable summaryTable(const TableSource& source, Quantity quantity);
/// Our mean, the paper's and the deviation, for the paper's instances alone.
ResultTable paperTable(const TableSource& source, Quantity quantity);
ResultTable testsTable(const TableSource& source, std::span<const Quantity> quantities);

// These four are over all finished instances.
/// Mean ranks and the Friedman test.
ResultTable ranksTable(const TableSource& source);
/// Mean gaps by benchmark set, with their confidence intervals.
ResultTable gapsTable(const TableSource& source);
/// The tests behind the critical-difference diagram.
ResultTable pairsTable(const TableSource& source);
/// A row for each method, however many instances there are.
ResultTable briefTable(const TableSource& source);

/// For an export, so it has its caveats and its command. Throws InputError on an unknown id.
ResultTable namedTable(std::string_view id, const TableSource& source);

/// One row for each run, with every measure. It holds no timing, so however a study is split, the
/// rows are the same. A run that is not valid has no score.
std::string runsCsv(const Comparison& comparison);

}  // namespace toplab
