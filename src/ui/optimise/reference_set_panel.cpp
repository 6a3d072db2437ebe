#include "ui/optimise/reference_set_panel.hpp"

#include <fmt/core.h>

#include <numeric>

#include "model/text.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

bool ReferenceSetPanel::isDue() const {
  const SolveOutcome* outcome = state_.outcome();
  return outcome && outcome->request.method.scatter && (outcome->referenceSet || state_.isBusy());
}

void ReferenceSetPanel::drawMatrix(ImRect area) {
  area.Expand({0, -std::max(0.0F, area.GetHeight() - area.GetWidth() - 60) / 2});
  {
    const FontScope font(14, Weight::Bold);
    drawLabel(cutTop(area, 26), "How the reference set differs", palette().text);
  }
  const auto& set = state_.outcome()->referenceSet;
  if (!set) return drawLabel(area, "Building the population…", palette().mutedText);
  // The widget takes a new pointer for a new matrix.
  if (!matrix_ || matrix_->triangle != set->matrix.triangle) {
    matrix_ = std::make_shared<const DiversityMatrix>(set->matrix);
  }
  std::vector<int> order(matrix_->size);
  std::iota(order.begin(), order.end(), 0);
  if (cell_.first != state_.shownMember) cell_ = {state_.shownMember, state_.shownMember};
  if (std::max(cell_.first, cell_.second) >= matrix_->size) cell_ = {};
  ImGui::SetCursorScreenPos(area.Min);
  if (heatMap_.draw("Diversity matrix", matrix_, order, "Member", cell_, area.GetSize())) {
    state_.shownMember = cell_.first;
  }
}

void ReferenceSetPanel::drawList() {
  const auto& set = state_.outcome()->referenceSet;
  if (!set) return caption("It is chosen once the population is complete.");
  caption(fmt::format("{}, {} so far", counted(set->populations, "population"),
                      counted(set->rounds, "round")));
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  for (int index = 0; index < set->members.size(); ++index) {
    const ReferenceSet::Member& member = set->members[index];
    const bool isShown = index == state_.shownMember;
    const bool isLit = index == context().lit.run || index == context().lit.otherRun;
    const std::string note =
        fmt::format("by {} · {}", nameOf(member.origin), shortNumber(member.solution.score));
    if (listRow(fmt::format("Member {}", index + 1), isShown || isLit, note)) {
      state_.shownMember = isShown ? -1 : index;
    }
    if (ImGui::IsItemHovered()) context().hovered.run = index;
  }
  ImGui::PopStyleVar();
}

}  // namespace toplab::ui
