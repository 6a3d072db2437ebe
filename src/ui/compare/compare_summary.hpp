#pragma once

#include "app/compare/compare_state.hpp"
#include "ui/context.hpp"

namespace toplab::ui {

/// The Summary tab: a picture, the notes, and tables that scroll with the page.
class CompareSummary {
 public:
  explicit CompareSummary(CompareState& state) : state_(state) {}

  /// `room` is what is in sight.
  void draw(ImVec2 room);

 private:
  void drawPicture(ImVec2 room);
  void drawWords();

  CompareState& state_;
  // Statistics on many runs take too long to redo in every frame.
  std::pair<int, CompareDisplay> pictureIsOf_{-1, {}};
  Drawing picture_;
  ImVec2 pictureRoom_;
};

}  // namespace toplab::ui
