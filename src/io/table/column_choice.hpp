#pragma once

#include <functional>
#include <span>

#include "io/table/column_facts.hpp"
#include "io/table/columns.hpp"

namespace toplab {

/// The meanings that have been dealt to a table's columns so far, and the doubts about them.
struct ColumnChoice {
  const PointTable& table;
  std::span<const ColumnFacts> facts;
  std::vector<PointColumn> columns;
  std::vector<std::string> doubts;  ///< A sentence each.

  bool has(PointColumn column) const { return hasColumn(columns, column); }
  /// The columns without a meaning that pass the test, from the left.
  std::vector<size_t> freeColumns(const std::function<bool(const ColumnFacts&)>& test) const;
  /// Numbers or codes for the points, which are neither coordinates nor scores.
  bool identifiesRows(size_t index) const;
  /// Numbers under no title, or under one that is not known.
  std::vector<size_t> unexplainedNumbers() const;

  /// Gives the meaning to the column whose title claims it best and whose cells bear that out.
  void takeByTitle(PointColumn column);
  /// Gives it as a guess, which names the column and those of `rivals` that were passed over.
  void takeAsGuess(PointColumn column, size_t index, std::span<const size_t> rivals);
};

}  // namespace toplab
