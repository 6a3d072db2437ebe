#pragma once

#include <cmath>

#include "io/table/table.hpp"
#include "io/table/titles.hpp"
#include "io/text/angle.hpp"

namespace toplab {

/// What a column's title says, and what its cells show.
struct ColumnFacts {
  ColumnTitle title;
  std::string shown;  ///< Its title in quotation marks, or "column 3".

  // How many cells are of each kind.
  size_t filled = 0;
  size_t distinct = 0;
  size_t numbers = 0;
  size_t angles = 0;      ///< In degrees and minutes, or with a letter for the hemisphere.
  size_t places = 0;      ///< Both coordinates.
  size_t durations = 0;   ///< With a unit or a colon.
  size_t timesOfDay = 0;  ///< "9:00-17:00", or a time that is too late to be a likely duration.
  size_t depots = 0;      ///< "start", "end" and the like.

  bool countsRows = true;  ///< 1, 2, 3, ... or 0, 1, 2, ...
  bool isWhole = true;
  bool hasFineDecimals = false;
  TypedAngle::Axis axis = TypedAngle::Axis::Unknown;
  double low = HUGE_VAL;
  double high = -HUGE_VAL;

  bool isMostly(size_t cells) const { return cells > 0 && 2 * cells >= filled; }
  bool isNumeric() const { return isMostly(numbers); }
  bool holdsCoordinates() const { return isMostly(numbers + angles); }
  bool holdsTimesOfDay() const { return 2 * timesOfDay > filled; }
  bool isText() const {
    return filled > 0 && !isMostly(numbers + angles + places + durations + timesOfDay);
  }
  bool isWithin(double bound) const { return low >= -bound && high <= bound; }
  void addValue(double value);
};

/// One for each column. Those of a matrix are left empty.
std::vector<ColumnFacts> gatherColumnFacts(const PointTable& table);

}  // namespace toplab
