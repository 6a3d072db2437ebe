#pragma once

#include "io/answers/stated_answer.hpp"

namespace toplab {

/// The routes that a file's lists make under one way of counting points.
struct JoinedRoutes {
  /// Where a list went. The route is -1 if it is none.
  struct Place {
    int route = -1;
    int offset = 0;
  };

  std::vector<std::vector<int>> routes;  ///< Points from 0, with any depots that were left out.
  std::vector<Place> places;
  std::vector<IgnoredPart> ignored;
  std::vector<std::string> warnings;
  int listedStarts = 0;  ///< How many routes were written with the start first.
  int listedEnds = 0;
  int usedRoutes = 0;
  int strayLine = 0;  ///< Of a list from depot to depot that was not taken for a route, or 0.
};

JoinedRoutes joinRoutes(const StatedAnswer& answer, const Instance& instance, int countFrom);

}  // namespace toplab
