#pragma once

#include "app/compare/compare_state.hpp"
#include "ui/widgets/heat_map_widget.hpp"

namespace toplab::ui {

/// The Matrix tab: the distances between the runs of all methods on one instance.
class CompareMatrix {
 public:
  explicit CompareMatrix(CompareState& state) : state_(state) {}

  void draw(const FigureSource& source, ImVec2 size);

 private:
  void drawPair(const JointMatrix& joint, const FigureSource& source) const;

  CompareState& state_;
  HeatMapWidget heatMap_;
  std::shared_ptr<const DiversityMatrix> shown_;
  std::vector<int> order_;
  ResultTable distances_;
  RunPair selected_;
};

}  // namespace toplab::ui
