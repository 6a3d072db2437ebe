#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace toplab {

/// Routes as a file numbers them, and what it claims about them.
struct RouteLists {
  std::vector<std::vector<int>> routes;
  std::optional<double> score;
  std::optional<double> length;
  std::optional<double> dimension;  ///< The number of points of its instance.
  bool isLabelled = false;          ///< The file itself says that these are routes.
  bool omitsReturn = false;         ///< The format leaves out the return to the start.
};

/// Reads an OPLib .sol or TSPLIB tour, a table with route and point columns, or a route a line.
/// Throws InputError on a fault, or when there is no route.
RouteLists parseRouteLists(std::string_view text);

}  // namespace toplab
