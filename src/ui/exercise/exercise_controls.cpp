#include "ui/exercise/exercise_controls.hpp"

#include "model/text.hpp"
#include "ui/exercise/task_text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/method_editor.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void ExerciseControls::draw() {
  constexpr float kMenuWidth = 112;
  if (state_.marking().exercise) {
    segmented({"Set", "Mark"}, state_.settings.step,
              ImGui::GetContentRegionAvail().x - kMenuWidth - kGap);
    ImGui::SameLine(0, kGap);
  }
  const Hit field = dropdownField("Exercises", "Exercises", kFill);
  if (field.isPressed) shelved_ = state_.shelf.entries();
  popupBelow(field, 300, [&] { drawShelf(); });
  if (!state_.marking().exercise) return drawMarking();
  state_.settings.step == ExerciseStep::Set ? drawForm() : drawMarking();
  ImGui::Spacing();
  if (button("Save the teacher's copy", kFill))
    lab_.workspace.notices.attempt([&] { state_.saveCopy(); });
  hint("A file for going on at another computer\nIt holds the unseen instances and the hand-ins.");
}

void ExerciseControls::drawForm() {
  Exercise exercise = *state_.marking().exercise;
  const bool isFixed = state_.isFixed();
  if (isFixed) caption("Hand-ins have come, so only the task and the score to beat can change.");
  ImGui::BeginDisabled(isFixed);
  fieldCaption("Title", ImGui::GetContentRegionAvail().x);
  bool changed = textField("Title", exercise.title, kFill, "Such as: Week 3");
  ImGui::EndDisabled();
  changed |= taskField(exercise.task);
  ImGui::BeginDisabled(isFixed);
  changed |= segmented({"Write a rule", "Draw routes"}, exercise.kind);
  heading("Instances");
  state_.settings.instance = static_cast<int>(state_.shownInstance());
  changed |= forClass_.draw(exercise.instances, state_.settings.instance);
  ImGui::EndDisabled();
  if (changed) state_.revise([&](Marking& marking) { marking.exercise = std::move(exercise); });
  drawScoreToBeat();
}

void ExerciseControls::drawScoreToBeat() {
  const Exercise& exercise = *state_.marking().exercise;
  const auto setTo = [&](std::optional<double> score) {
    state_.revise([&](Marking& marking) {
      marking.exercise->toBeat = score;
      marking.exercise->rival.clear();
    });
  };
  double shown = std::round(exercise.toBeat.value_or(0) * 100) / 100;
  if (numberField("Score to beat", shown, {0, kMaxMagnitude, 5})) setTo(shown);
  if (exercise.toBeat && exercise.rival.empty() && button("Use the best heuristic's", kFill))
    setTo(std::nullopt);
}

void ExerciseControls::drawMarking() {
  const Marking& marking = state_.marking();
  heading(marking.name().empty() ? "Hand-ins" : marking.name());
  Host& host = lab_.workspace.host;
  fieldCaption("Add hand-ins", ImGui::GetContentRegionAvail().x);
  const float third = shareOfLine(3);
  if (button("Files", third)) host.chooseFiles();
  hint("Open hand-ins, saved mails or a zip of them");
  ImGui::SameLine();
  if (button("Folder", third)) host.chooseFolder();
  hint("Open a folder of hand-ins");
  ImGui::SameLine();
  if (button("Paste", third)) host.openClipboard();
  hint("Paste links, or whole mails that hold them");
  if (marking.exercise && marking.exercise->asksForRule()) drawRuleMarking();
  if (state_.matrix() || state_.isBusy()) measureDropdown(state_.settings.measure);
}

void ExerciseControls::drawRuleMarking() {
  const Marking& marking = state_.marking();
  std::uint64_t seed = marking.seed;
  int runs = marking.runs;
  std::vector<InstancePtr> unseen = marking.unseen;
  heading("Run the rules");
  const float half = shareOfLine(2);
  numberField("Runs", runs, {1, kMostMarkingRuns}, half);
  ImGui::SameLine();
  seedField(seed, half);
  const int seen = static_cast<int>(marking.exercise->instances.size());
  int chosen = state_.settings.instance - seen;
  unseen_.draw(unseen, chosen);
  state_.settings.instance = chosen + seen;
  caption("The class's link holds neither these instances nor this seed.");
  if (seed == marking.seed && runs == marking.runs && unseen == marking.unseen) return;
  state_.revise([&](Marking& revised) {
    revised.seed = seed;
    revised.runs = runs;
    revised.unseen = std::move(unseen);
  });
}

void ExerciseControls::drawShelf() {
  constexpr float kForgetSide = kControlHeight - 2;
  if (menuItem("New exercise")) state_.startNew();
  const size_t received = state_.marking().received.size();
  if (received > 0 && menuItem("Remove all hand-ins")) state_.remove(0, received);
  if (menuItem("Close this view")) state_.close();
  if (!shelved_.empty()) menuHeading("Kept in this browser");
  for (size_t index = 0; index < shelved_.size(); ++index) {
    const auto [key, name] = shelved_[index];
    const bool isOpen = key == state_.marking().key();
    ImGui::PushID(static_cast<int>(index));
    if (listRow(name, isOpen, "", ImGui::GetContentRegionAvail().x - (isOpen ? 0 : kForgetSide))) {
      state_.resume(key);
      ImGui::CloseCurrentPopup();
    }
    if (!isOpen) ImGui::SameLine(0, 0);
    if (!isOpen && symbolButton("Forget " + name, "×", kForgetSide)) {
      state_.forget(key);
      ImGui::CloseCurrentPopup();
    }
    ImGui::PopID();
  }
}

}  // namespace toplab::ui
