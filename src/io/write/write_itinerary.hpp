#pragma once

#include "model/instance.hpp"
#include "model/solution.hpp"

/// Routes as a timetable for those who follow them. Routes that are not valid say so at the top.
namespace toplab {

/// Plain text, to paste into a message.
std::string writeItinerary(const Instance& instance, const Solution& solution);

/// The same as a fragment of HTML, with a table for each route. `figures` is markup to show above
/// the tables.
std::string writeItineraryHtml(const Instance& instance, const Solution& solution,
                               std::string_view figures);

}  // namespace toplab
