#pragma once

#include "app/edit/live_solver.hpp"
#include "app/edit/point_editor.hpp"
#include "app/edit/rivals.hpp"
#include "app/edit/route_drawing.hpp"
#include "app/optimise/optimise_state.hpp"
#include "app/views/view_state.hpp"

namespace toplab {

/// The Edit view: changes to the instance, and routes drawn by hand.
class EditState : public ViewState {
 public:
  EditState(Workspace& workspace, const OptimiseState& optimise)
      : points(workspace),
        drawing(workspace, settings),
        workspace_(workspace),
        optimise_(optimise),
        solver_(workspace),
        heuristics_(workspace) {}

  void update(bool isShown) override;
  bool isBusy() const override { return solver_.isRunning() || heuristics_.isRunning(); }
  const Solution* shownSolution() const override;
  Json document() const override;
  std::string summary() const override;

  /// Solves the instance as it is now, for when re-solving is off.
  void solveOnce() { solvesOnce_ = workspace_.instance(); }
  /// Whether the map of points shows the optimiser's routes.
  bool solvesPoints() const;
  /// The optimiser's routes, if the view has a use for them.
  const Solution* resolved() const {
    return solvesPoints() || comparesRoutes() ? workspace_.plan().routes() : nullptr;
  }
  /// The five heuristics, then the optimiser.
  std::vector<Rival> rivals() const;
  /// The one whose routes are on the map.
  std::optional<Rival> shownRival() const;

  EditSettings settings;
  PointEditor points;
  RouteDrawing drawing;

 private:
  bool comparesRoutes() const { return settings.mode == EditMode::Routes && settings.showsRivals; }

  Workspace& workspace_;
  const OptimiseState& optimise_;
  LiveSolver solver_;
  HeuristicRivals heuristics_;
  InstancePtr solvesOnce_;
  InstancePtr lastOriginal_;
};

}  // namespace toplab
