#include "io/write/geo_lines.hpp"

#include <algorithm>
#include <cmath>

namespace toplab {

std::vector<std::vector<MapPoint>> cutAtAntimeridian(const std::vector<MapPoint>& line) {
  std::vector<std::vector<MapPoint>> parts{{line.front()}};
  for (size_t index = 1; index < line.size(); ++index) {
    const MapPoint from = parts.back().back();
    MapPoint to = line[index];
    const double edge = std::copysign(180.0, from.x);
    if (std::abs(to.x) == 180) to.x = edge;
    if (std::abs(to.x - from.x) > 180) {
      const double share = (edge - from.x) / (to.x + 2 * edge - from.x);
      const double latitude = from.y + share * (to.y - from.y);
      if (from.x != edge) parts.back().push_back({edge, latitude});
      parts.push_back({{-edge, latitude}});
    }
    parts.back().push_back(to);
  }
  std::erase_if(parts, [](const std::vector<MapPoint>& part) { return part.size() < 2; });
  return parts;
}

}  // namespace toplab
