#include "io/units/depot_window.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace toplab {

double takeDepotWindow(InstanceData& data, std::vector<std::string>& warnings) {
  const double opens = std::max(data.points[data.start].open, 0.0);
  const double closes = data.endsAnywhere ? HUGE_VAL : data.points[data.end].close;
  for (const int depot : {data.start, data.end}) {
    data.points[depot].open = 0;
    data.points[depot].close = HUGE_VAL;
  }
  if (opens > 0) {
    for (Point& point : data.points) {
      if (!point.hasWindow()) continue;
      point.open -= opens;
      point.close -= opens;
    }
    warnings.push_back(fmt::format(
        "Routes leave when the start opens, at {:g}, and times count from then.", opens));
  }
  return std::max(closes - opens, 0.0);
}

}  // namespace toplab
