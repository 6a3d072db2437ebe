#include "ui/build/build_view.hpp"

#include "ui/widgets/method_editor.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/run_action.hpp"
#include "ui/widgets/solution_details.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void BuildView::drawControls() {
  heading("Heuristic");
  heuristicList(state_.settings.method);
  methodParameters(state_.settings.method);
  seedField(state_.settings.seed);
}

void BuildView::drawAction() { runAction(state_.runner, state_.request(), state_.settings.seed); }

void BuildView::drawPicture() {
  MapScene scene(workspace_.instance());
  if (const Solution* solution = state_.shownSolution()) scene.addRoutes(solution->routes);
  map_.draw("Map", scene, workspace_.camera, remainingArea().GetSize());
}

void BuildView::drawDetails() {
  if (const Solution* solution = state_.shownSolution()) {
    solutionDetails(workspace_, *solution);
  } else if (state_.runner.hasEnded(state_.request())) {
    caption("Press Run to build routes.");
  }
}

}  // namespace toplab::ui
