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
  void refresh();
  void drawPicture(ImVec2 room);
  void drawWords();

  CompareState& state_;
  // Statistics on many runs take too long to redo in every frame.
  std::pair<int, CompareDisplay> shownFor_{-1, {}};
  std::string obstacle_;
  Drawing picture_;
  ImVec2 pictureRoom_;
  std::vector<ResultTable> tables_;  // The last is that of the means.
};

}  // namespace toplab::ui
