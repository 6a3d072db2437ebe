#pragma once

#include "ui/map/map_widget.hpp"
#include "ui/view.hpp"
#include "ui/widgets/heat_map_widget.hpp"

namespace toplab::ui {

class PopulationView : public View {
 public:
  explicit PopulationView(App& app) : workspace_(app.workspace), state_(app.population) {}

  void drawControls() override;
  void drawEssentials() override;
  void drawAction() override;
  void drawPicture() override;
  void drawDetails() override;
  std::string headline() const override;

 private:
  void drawMatrix(const ImRect& area);
  void drawMap(const ImRect& area);
  void drawChart(const ImRect& area);
  /// The selected runs, or else those under the pointer.
  RunPair runsOnMap() const;

  Workspace& workspace_;
  PopulationState& state_;
  HeatMapWidget heatMap_;
  MapWidget map_;
};

}  // namespace toplab::ui
