#pragma once

#include "app/population/population_state.hpp"
#include "ui/widgets/gestures.hpp"

namespace toplab::ui {

/// A diversity matrix with its axes and legend. It zooms and pans, and the arrow keys move the
/// selection. Hovering a cell sets Highlight::run and otherRun.
class HeatMapWidget {
 public:
  /// `order` lists the members from the top left. `member` names one, such as "Run". Returns true
  /// when the user changes the selection.
  bool draw(std::string_view label, const std::shared_ptr<const DiversityMatrix>& matrix,
            const std::vector<int>& order, std::string_view member, RunPair& selected, ImVec2 size);

  /// What the tooltip calls a member, in place of its number.
  std::function<std::string(int member)> nameOf;

 private:
  void adopt(const std::shared_ptr<const DiversityMatrix>& matrix);
  void navigate(const Gestures& gestures, int size);
  void drawAxes(const std::vector<int>& order) const;
  void drawLegend(const ImRect& area, Measure measure) const;
  void outline(const std::vector<int>& order, RunPair cell, Colour colour) const;
  float cellSide() const { return square_.GetWidth() / cellsShown_; }

  std::weak_ptr<const DiversityMatrix> matrix_;
  int size_ = 0;
  double low_ = 0, high_ = 0;
  ImRect square_;
  ImVec2 firstCell_;
  float cellsShown_ = 1;
};

}  // namespace toplab::ui
