#include "ui/exercise/homework_dialogs.hpp"

#include <fmt/core.h>

#include "io/exercise/exercise_codec.hpp"
#include "io/link/envelope.hpp"
#include "model/text.hpp"
#include "ui/exercise/task_text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void HomeworkDialogs::openHandIn() {
  isHandingIn_ = true;
  if (!homework_.mark() && !homework_.isBusy()) homework_.score();
  makeLink();
}

void HomeworkDialogs::makeLink() {
  app_.sharing.copying = Copying::NotAsked;
  link_.clear();
  if (!homework_.whatIsMissing().empty()) return;
  handIn_ = homework_.handIn();
  app_.workspace.notices.attempt([&] { link_ = app_.sharing.linkOf(handIn_); });
}

void HomeworkDialogs::draw() {
  if (!homework_.exercise() || app_.workspace.view == ViewId::Exercise)
    homework_.showsTask = isHandingIn_ = false;
  if (homework_.showsTask) isHandingIn_ = false;
  dialog("Your task", homework_.showsTask, 520, [&] { drawTaskDialog(); });
  dialog("Hand in your work", isHandingIn_, 480, [&] { drawHandIn(); });
}

void HomeworkDialogs::drawTaskDialog() {
  const Exercise& exercise = *homework_.exercise();
  text(exercise.name(), palette().accent, kBodyText, Weight::Bold);
  drawTask(exercise);
  caption("This browser keeps your work. When you are done, press Hand in.");
  if (primaryButton("Go to work")) {
    homework_.showsTask = false;
    homework_.goBack();
  }
  const FontScope font(14);
  const float third = shareOfLine(3);
  if (quietButton("Start afresh", third)) return homework_.startAfresh();
  ImGui::SameLine();
  if (quietButton("Leave", third)) return homework_.leave();
  hint("Hides the exercise. Its link brings your work back.");
  ImGui::SameLine();
  if (quietButton("Mark hand-ins", third)) app_.exercise.markExercise(exercise);
}

void HomeworkDialogs::drawAnswer() const {
  const std::optional<double> toBeat = homework_.exercise()->toBeat;
  if (const std::optional<Method>& rule = homework_.work().rule) {
    text("Your rule: " + rule->formula, palette().text, 14);
    if (app_.build.draft.mistake()) {
      text("What you have typed since has a mistake. This is your last formula without one.",
           palette().bad, 14);
    }
  }
  const Mark* mark = homework_.mark();
  if (!mark) return caption("Working out your score…");
  std::string score = "Your score is " + shortNumber(mark->score);
  if (toBeat) {
    score += fmt::format(", which {} {}", mark->beats ? "beats" : "does not yet beat",
                         shortNumber(*toBeat));
  }
  text(score + '.', mark->beats ? palette().good : palette().text, kBodyText, Weight::Bold);
  const bool isValid = mark->status == MarkStatus::Valid;
  for (const std::string& note : mark->notes)
    text(note, isValid ? palette().warning : palette().bad, 14);
}

void HomeworkDialogs::drawHandIn() {
  drawAnswer();
  fieldCaption("Your name", ImGui::GetContentRegionAvail().x);
  if (std::string name = homework_.work().name;
      textField("Your name", name, kFill, "As your teacher knows you")) {
    homework_.setName(std::move(name));
    makeLink();
  }
  const std::string missing = homework_.whatIsMissing();
  text(missing.empty() ? "Nothing is sent from here. Send your teacher the link or the file. If "
                         "you hand in again, the later one counts."
                       : missing,
       missing.empty() ? palette().text : palette().warning, 14);
  ImGui::BeginDisabled(link_.empty());
  const bool isShort = link_.size() <= kLongestSafeLink;
  copyField_.draw("Link to hand in", "Copy link", link_, isShort);
  if (isShort ? button("Save as a file", kFill) : primaryButton("Save as a file")) {
    app_.workspace.host.download(fileStemOf(handIn_.name + " - " + handIn_.exerciseName) + ".txt",
                                 "text/plain", handInFileText(handIn_, link_));
  }
  ImGui::EndDisabled();
}

}  // namespace toplab::ui
