#pragma once

#include "chart/drawing.hpp"

namespace toplab {

struct RankedName {
  std::string name;
  int colour = 0;  ///< For Palette::series.
  double rank = 1;
};

/// A critical-difference diagram: names along an axis of mean ranks, and bars that join some.
struct RankDiagram {
  std::string title, remark;
  std::vector<RankedName> names;          ///< From the best.
  std::vector<std::pair<int, int>> bars;  ///< The first and last of `names` that each joins.
};

/// Takes the style's width, and the height that it needs.
Drawing layOut(const RankDiagram& diagram, const DrawingStyle& style);

}  // namespace toplab
