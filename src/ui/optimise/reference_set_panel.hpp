#pragma once

#include "app/optimise/optimise_state.hpp"
#include "ui/widgets/heat_map_widget.hpp"

namespace toplab::ui {

/// Scatter search's reference set. Choosing a member puts it on the map.
class ReferenceSetPanel {
 public:
  explicit ReferenceSetPanel(OptimiseState& state) : state_(state) {}

  /// Whether the search has a reference set, or is building its first.
  bool isDue() const;
  void drawMatrix(ImRect area);
  void drawList();

 private:
  OptimiseState& state_;
  HeatMapWidget heatMap_;
  std::shared_ptr<const DiversityMatrix> matrix_;
  RunPair cell_;
};

}  // namespace toplab::ui
