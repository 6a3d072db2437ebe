#pragma once

#include "app/app.hpp"
#include "ui/map/map_widget.hpp"

namespace toplab::ui {

/// A chart of a comparison, and the map of the run whose dot was clicked.
class CompareCharts {
 public:
  explicit CompareCharts(App& app) : app_(app), state_(app.compare) {}

  void draw(Figure figure, FigureSource source, ImVec2 size);

 private:
  void drawChart(Figure figure, const FigureSource& source, ImVec2 size);
  void drawRun(const FigureSource& source, bool canGoBack);
  void drawImproveChoice(double score);
  void openInPopulation(int runs);

  App& app_;
  CompareState& state_;
  MapWidget map_;
  Camera camera_;
  InstancePtr mapped_;
};

}  // namespace toplab::ui
