#include "chart/clipping.hpp"

#include <algorithm>

namespace toplab {

std::optional<std::pair<shape::At, shape::At>> clippedLine(shape::At from, shape::At to,
                                                           const shape::Box& box) {
  double enters = 0, leaves = 1;
  for (const auto axis : {&shape::At::x, &shape::At::y}) {
    const double low = box.topLeft.*axis - from.*axis, high = box.bottomRight.*axis - from.*axis;
    const double span = to.*axis - from.*axis;
    if (span == 0 && (low > 0 || high < 0)) return std::nullopt;
    if (span == 0) continue;
    enters = std::max(enters, std::min(low / span, high / span));
    leaves = std::min(leaves, std::max(low / span, high / span));
  }
  if (enters > leaves) return std::nullopt;
  const auto along = [&](double share) {
    return shape::At{from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
  };
  return std::pair(along(enters), along(leaves));
}

}  // namespace toplab
