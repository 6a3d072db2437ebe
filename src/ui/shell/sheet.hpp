#pragma once

#include "ui/context.hpp"

namespace toplab::ui {

/// The panel below a phone's picture, which can be pulled up over it.
class Sheet {
 public:
  /// The share of the picture that it covers, from 0 to 1.
  float lift() const { return lift_; }
  void lower() { lift_ = 0; }
  /// A control that follows a drag and toggles on a press. `travel` is the picture's height, and
  /// `middle` is where its grip is drawn.
  void drawHandle(const ImRect& area, float middle, float travel);

 private:
  float lift_ = 0;
  float liftAtPress_ = 0;
  bool wasHeld_ = false;
};

}  // namespace toplab::ui
