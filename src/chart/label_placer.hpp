#pragma once

#include <optional>
#include <vector>

#include "chart/drawing.hpp"

namespace toplab {

struct LabelBox {
  shape::At topLeft, bottomRight;

  shape::At centre() const {
    return {(topLeft.x + bottomRight.x) / 2, (topLeft.y + bottomRight.y) / 2};
  }
};

/// Puts each label on the first side of its marker where it covers no marker and no other label.
class LabelPlacer {
 public:
  explicit LabelPlacer(LabelBox room) : room_(room) {}

  void keepClear(LabelBox box) { taken_.push_back(box); }
  void keepClear(shape::At marker, double radius);
  /// Takes room for a label of this width and height, if there is any.
  std::optional<LabelBox> place(shape::At marker, double radius, shape::At size);
  /// Takes the room above the marker, whatever is there.
  LabelBox placeAbove(shape::At marker, double radius, shape::At size);

 private:
  bool isFree(const LabelBox& box) const;

  LabelBox room_;
  std::vector<LabelBox> taken_;
};

}  // namespace toplab
