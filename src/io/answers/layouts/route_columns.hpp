#pragma once

#include "io/answers/lines/labels.hpp"
#include "io/table/rows.hpp"

namespace toplab {

/// What the columns of a table of routes hold. Those that it lacks are kNoColumn.
struct RouteColumns {
  static constexpr size_t kNoColumn = std::string::npos;

  size_t route = kNoColumn;
  size_t order = kNoColumn;
  /// One column, or "Stop 1", "Stop 2" and so on.
  std::vector<size_t> points;
  bool hasRowPerRoute = false;
  bool hasRowPerLeg =
      false;  ///< Its points are "from" and "to". Each leg is read as a route at first.
  bool hasColumnPerRoute = false;
  std::vector<AnswerLabel> labels;
};

/// Nothing unless these are the titles of a table of routes. `sample` is the row below them.
std::optional<RouteColumns> findRouteColumns(const CellRow& header, const CellRow& sample);

}  // namespace toplab
