#include "ui/shell/help_dialog.hpp"

#include <fmt/core.h>

#include "app/teaching/paper.hpp"
#include "ui/shell/about.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

void drawHelpEntry(std::string_view term, std::string_view meaning) {
  const float left = ImGui::GetCursorPosX();
  text(term, palette().text, kBodyText, Weight::Bold);
  ImGui::SameLine(left + 96);
  text(meaning);
}

void drawGuide(ThemeChoice& theme) {
  text(
      "A few vehicles travel from a start to an end, each within the same budget. They cannot "
      "visit every point, so they must choose those that give the highest total score. That is "
      "the Team Orienteering Problem.");
  ImGui::Separator();
  drawHelpEntry("Build", "Run one heuristic, and watch it decide step by step.");
  drawHelpEntry("Population", "Run it many times, and see how its solutions differ.");
  drawHelpEntry("Compare", "Test heuristics against each other, as in " TOPLAB_PAPER);
  drawHelpEntry("Optimise",
                forPointer("Find the best routes. Click a point to require or exclude it."));
  drawHelpEntry("Edit", "Change the points, or draw routes of your own.");
  ImGui::Separator();
  const bool isTouched = seemsTouchScreen();
  drawHelpEntry("The map",
                fmt::format("A marker's size, and the number in it, show its score. Faded points "
                            "are out of reach. Drag to pan, and {} to zoom.",
                            isTouched ? "pinch" : "scroll or pinch"));
  drawHelpEntry("Your data", fmt::format("{} files, or paste cells from a spreadsheet. Everything "
                                         "stays in your browser.",
                                         isTouched ? "Open" : "Open or drop"));
  drawHelpEntry("A class", "Below the lessons, set an exercise and mark what is handed in.");
  if (!isTouched) {
    drawHelpEntry("Keys",
                  "Tab goes to the next control, and Enter presses it. On a picture, use the "
                  "arrows, + and −.");
  }
  ImGui::Separator();
  fieldCaption("Theme", ImGui::GetContentRegionAvail().x);
  if (Theme chosen = theme.chosen(); segmented({"System", "Light", "Dark"}, chosen))
    theme.choose(chosen);
}

}  // namespace

void drawHelpDialog(bool& isOpen, ThemeChoice& theme, Host& host) {
  dialog("Help", isOpen, 620, [&] {
    int part = ImGui::GetStateStorage()->GetInt(ImGui::GetID("part"));
    segmented({"Guide", "About"}, part);
    ImGui::GetStateStorage()->SetInt(ImGui::GetID("part"), part);
    part == 0 ? drawGuide(theme) : drawAbout(host);
  });
}

}  // namespace toplab::ui
