#pragma once

#include <optional>
#include <string>

#include "diversity/point_count.hpp"

namespace toplab {

/// The calculation of a difference, stopped at a step. Step 0 is the bare table, each further one
/// takes a cell, and the last gives the result.
struct PointCountStep {
  /// Takes the nearest step that there is, and the last for a negative one.
  PointCountStep(PointCount whole, int wanted);

  int last() const { return static_cast<int>(count.taken.size()) + 1; }
  /// The cell that this step takes.
  std::optional<SharedCell> current() const;
  bool isTaken(int row, int column) const;
  /// Whether the cell shares a row or a column with one that is taken by now.
  bool isStruckOut(int row, int column) const;
  /// "matched = 8 + 6 = 14", as far as it has come.
  std::string sum() const;
  /// "(31 + 28) / 2 − 14 = 15.5".
  std::string result() const;
  std::string sentence() const;

  PointCount count;
  int step;
  std::vector<SharedCell> taken;  ///< So far.
};

}  // namespace toplab
