#include "ui/timeline/itinerary_dialog.hpp"

#include <fmt/core.h>

#include "app/export/itinerary_exports.hpp"
#include "io/write/write_itinerary.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/stop_list.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void ItineraryDialog::open() {
  isOpen_ = true;
  sharing_.copying = Copying::NotAsked;
  if (!day_) day_ = usualCalendarDay(workspace_);
}

void ItineraryDialog::draw(const Solution* solution) {
  if (!solution) isOpen_ = false;
  dialog("Itinerary", isOpen_, 440, [&] {
    const Instance& instance = *workspace_.instance();
    for (const std::string& violation : solution->violations) text(violation, palette().bad, 14);
    drawActions(*solution);
    if (whyNoCalendar(instance).empty()) drawCalendar(*solution);
    for (int route = 0; route < std::ssize(solution->routes); ++route) {
      if (solution->routes[route].empty()) continue;
      solution->routes.size() > 1 ? heading(fmt::format("Route {}", route + 1)) : ImGui::Spacing();
      stopList(instance, solution->routes[route], route);
    }
  });
}

void ItineraryDialog::drawActions(const Solution& solution) {
  const float half = shareOfLine(2);
  if (button("Print", half)) printItinerary(workspace_, solution);
  ImGui::SameLine();
  if (button("Copy as text", half)) sharing_.copy(writeItinerary(*workspace_.instance(), solution));
  if (sharing_.copying == Copying::Done) {
    text("Copied.", palette().accent, kSmallText, Weight::Bold);
  } else if (sharing_.copying == Copying::Refused) {
    text("The browser would not copy it.", palette().warning, kSmallText);
    if (button("Save as a text file", kFill)) downloadItinerary(workspace_, solution);
  }
}

void ItineraryDialog::drawCalendar(const Solution& solution) {
  const float half = shareOfLine(2);
  fieldCaption("Date", half);
  std::string typed = dayText(*day_);
  if (textField("Date", typed, half) && context().textEdit.isFinished) {
    workspace_.notices.attempt([&] { day_ = parseDay(typed); });
  }
  ImGui::SameLine();
  if (button("Calendar file", half)) downloadCalendar(workspace_, solution, *day_);
}

}  // namespace toplab::ui
