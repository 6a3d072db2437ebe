#pragma once

#include "chart/drawing.hpp"
#include "model/schedule.hpp"

namespace toplab {

/// A stop as it lies in a timeline, from the vehicle's arrival until it leaves.
struct TimelineStop {
  shape::Box box;
  int route = 0;
  int position = 0;
  StopTimes times;
};

/// A row for each route, with its travel, waits and visits, and below them the visits' windows.
struct Timeline {
  Drawing drawing;
  std::vector<TimelineStop> stops;  ///< Without the depots.
  double rowHeight = 0;

  /// The stop in the pointer's row that is nearest to it and within `reach` pixels, or null.
  const TimelineStop* stopNear(shape::At pointer, double reach) const;
};

/// What stands out. A point shows its window across all rows, be it visited or not.
struct TimelineFocus {
  int point = -1;
  int route = -1;
};

/// The height in which so many rows are best read, and the least in which they can be.
double roomyTimelineHeight(const Instance& instance, int rows);
double leastTimelineHeight(int rows);

/// Fills the style's width and height. The routes need not keep the rules.
Timeline layOutTimeline(const Instance& instance, const Routes& routes, const DrawingStyle& style,
                        TimelineFocus focus = {});

/// What the marks mean, on one line in the middle of the style's height. It is as wide as it needs.
Drawing timelineKey(const Instance& instance, const DrawingStyle& style);

/// The timeline with its key, to print.
std::string timelineSvg(const Instance& instance, const Solution& solution,
                        std::string_view caption);

/// The colour of a stop's number on that of its route.
Colour inkOn(Colour fill);

}  // namespace toplab
