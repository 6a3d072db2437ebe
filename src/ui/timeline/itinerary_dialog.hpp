#pragma once

#include "app/app.hpp"
#include "io/write/write_calendar.hpp"

namespace toplab::ui {

/// Every route's stops with their times, to read, print, copy or put in a calendar.
class ItineraryDialog {
 public:
  explicit ItineraryDialog(App& app) : workspace_(app.workspace), sharing_(app.sharing) {}

  void open();
  /// Call it in every frame. It closes when there is no solution.
  void draw(const Solution* solution);

 private:
  void drawActions(const Solution& solution);
  void drawCalendar(const Solution& solution);

  Workspace& workspace_;
  Sharing& sharing_;
  bool isOpen_ = false;
  std::optional<Day> day_;
};

}  // namespace toplab::ui
