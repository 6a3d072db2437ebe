#pragma once

#include <optional>
#include <vector>

#include "chart/drawing.hpp"

namespace toplab {

/// Puts each label on the first side of its marker where it covers no marker and no other label.
class LabelPlacer {
 public:
  explicit LabelPlacer(shape::Box room) : room_(room) {}

  void keepClear(shape::Box box) { taken_.push_back(box); }
  void keepClear(shape::At marker, double radius);
  /// Takes room for a label of this width and height, if there is any.
  std::optional<shape::Box> place(shape::At marker, double radius, shape::At size);
  /// For one that must be seen: without room, it goes above or below the marker regardless.
  shape::Box placeAnyway(shape::At marker, double radius, shape::At size, bool isAbove);

 private:
  bool isFree(const shape::Box& box) const;

  shape::Box room_;
  std::vector<shape::Box> taken_;
};

}  // namespace toplab
