#pragma once

#include <functional>

#include "ui/timeline/itinerary_dialog.hpp"

namespace toplab::ui {

/// A picture that can take the timeline's place.
struct StripTab {
  std::string label;
  std::function<void(const ImRect&)> draw;
};

/// The timeline below a map, with the way to the itinerary.
class TimelineStrip {
 public:
  explicit TimelineStrip(App& app) : workspace_(app.workspace), itinerary_(app) {}

  /// Takes its room off the bottom of `area`, or none if the workspace's instance has no timetable.
  /// Without a solution, which must be of that instance, it shows empty rows.
  void draw(ImRect& area, const Solution* solution, const std::vector<StripTab>& others = {});

 private:
  void drawHeader(const Solution* solution, const std::vector<StripTab>& others);

  Workspace& workspace_;
  ItineraryDialog itinerary_;
  int tab_ = 0;  ///< 0 for the timeline, and then the others.
};

}  // namespace toplab::ui
