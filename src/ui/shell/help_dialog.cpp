#include "ui/shell/help_dialog.hpp"

#include "ui/widgets/choices.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void drawHelpDialog(bool& isOpen, ThemeChoice& theme) {
  dialog("Help", isOpen, 620, [&] {
    text(
        "In the Team Orienteering Problem, a few vehicles travel from a start to an end, each "
        "within the same budget. They cannot visit every point, so they must choose those that "
        "give the highest total score.");
    heading("The map");
    text(
        "A larger marker has a higher score. Faded points, outside the dashed line, are out of "
        "reach. Drag to pan, and scroll or pinch to zoom.");
    heading("Your own problem");
    text(
        "Use Open, or drop files on the page. Everything runs in your browser, and nothing is "
        "sent anywhere.");
    heading("Theme");
    segmented({"System", "Light", "Dark"}, theme);
    caption(
        "H1 to H5 are from H. A. Alkhazaleh, M. Ayob, Z. Othman and Z. Ahmad, \"Constructive "
        "Heuristics for Team Orienteering Problems\", Journal of Applied Sciences.");
  });
}

}  // namespace toplab::ui
