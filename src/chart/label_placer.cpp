#include "chart/label_placer.hpp"

#include <algorithm>
#include <array>

namespace toplab {
namespace {

constexpr std::array<shape::At, 8> kLabelSides{
    {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};

shape::Box boxBeside(shape::At marker, double radius, shape::At size, shape::At side) {
  // At a corner the marker's own box is clear by the height alone, so the label moves in.
  const double across = side.x != 0 && side.y != 0 ? -radius : radius + 2;
  const shape::At corner{marker.x + side.x * (size.x / 2 + across) - size.x / 2,
                         marker.y + side.y * (size.y / 2 + radius + 2) - size.y / 2};
  return {corner, {corner.x + size.x, corner.y + size.y}};
}

}  // namespace

void LabelPlacer::keepClear(shape::At marker, double radius) {
  keepClear({{marker.x - radius, marker.y - radius}, {marker.x + radius, marker.y + radius}});
}

std::optional<shape::Box> LabelPlacer::place(shape::At marker, double radius, shape::At size) {
  for (const shape::At side : kLabelSides) {
    const shape::Box box = boxBeside(marker, radius, size, side);
    if (isFree(box)) return taken_.emplace_back(box);
  }
  return std::nullopt;
}

bool LabelPlacer::isFree(const shape::Box& box) const {
  if (!room_.contains(box.topLeft) || !room_.contains(box.bottomRight)) return false;
  return std::ranges::none_of(taken_, [&box](const shape::Box& other) {
    return other.topLeft.x < box.bottomRight.x && other.bottomRight.x > box.topLeft.x &&
           other.topLeft.y < box.bottomRight.y && other.bottomRight.y > box.topLeft.y;
  });
}

shape::Box LabelPlacer::placeAnyway(shape::At marker, double radius, shape::At size, bool isAbove) {
  if (const std::optional<shape::Box> box = place(marker, radius, size)) return *box;
  const auto within = [](double at, double low, double high) {
    return std::max(low, std::min(at, high));
  };
  const shape::At corner{
      within(marker.x - size.x / 2, room_.topLeft.x, room_.bottomRight.x - size.x),
      within(isAbove ? marker.y - radius - size.y : marker.y + radius, room_.topLeft.y,
             room_.bottomRight.y - size.y)};
  return taken_.emplace_back(shape::Box{corner, {corner.x + size.x, corner.y + size.y}});
}

}  // namespace toplab
