#include "ui/population/population_details.hpp"

#include <fmt/core.h>

#include "app/views/solution_summary.hpp"
#include "model/text.hpp"
#include "stats/summary.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/method_editor.hpp"
#include "ui/widgets/solution_details.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

void drawRunRanking(PopulationState& state) {
  const Population& population = *state.population();
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  ImGuiListClipper clipper;
  for (clipper.Begin(population.request.runs); clipper.Step();) {
    for (int rank = clipper.DisplayStart; rank < clipper.DisplayEnd; ++rank) {
      const int run = state.overview().byScore[rank];
      const bool isLit = run == context().lit.run || run == context().lit.otherRun;
      const std::string figures =
          fmt::format("score {}, diversity {:.2f}", shortNumber(population.solutions[run].score),
                      state.overview().diversity[run]);
      if (listRow(fmt::format("Run {}", run + 1), isLit, figures))
        state.settings.selected = {run, run};
      if (ImGui::IsItemHovered()) context().hovered.run = run;
    }
  }
  ImGui::PopStyleVar();
}

}  // namespace

void drawPopulationDetails(const Workspace& workspace, PopulationState& state) {
  const Summary& score = state.overview().scores;
  scoreCard(workspace, std::round(score.mean * 10) / 10,
            "Mean score of " + counted(score.count, "run"));
  if (const std::string missed = missedText(state.population()->solutions); !missed.empty())
    text(missed, palette().bad, 14, Weight::Bold);
  if (workspace.instance()->reachable().empty())
    text(whyNothingIsReachable(*workspace.instance()), palette().warning);
  ImGui::Spacing();
  statRow("Scores", fmt::format("{} to {}", shortNumber(score.min), shortNumber(score.max)));
  statRow("Standard deviation", shortNumber(score.sd, 1));
  statRow("Mean diversity", shortNumber(state.overview().meanDiversity));
  improveSwitch(state.settings.method, "Improve every run");
  ImGui::Spacing();
  text(forPointer("Click a cell of the matrix to see how two runs differ."), palette().accent, 14);
  heading("Runs, best first");
  drawRunRanking(state);
}

}  // namespace toplab::ui
