#pragma once

#include "app/workspace/workspace.hpp"
#include "io/write/write_calendar.hpp"

/// The ways out for the itinerary of routes on the workspace's instance. One that fails leaves a
/// notice.
namespace toplab {

/// The day for a calendar unless the user names one: tomorrow.
Day usualCalendarDay(const Workspace& workspace);

void downloadItinerary(Workspace& workspace, const Solution& solution);
void downloadCalendar(Workspace& workspace, const Solution& solution, Day day);
/// With the map and the timeline.
void printItinerary(Workspace& workspace, const Solution& solution);

}  // namespace toplab
