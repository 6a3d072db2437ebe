#pragma once

#include "model/schedule.hpp"

namespace toplab {

/// Whether it matters when a route is where: there are windows, or a time of departure.
inline bool hasTimetable(const Instance& instance) {
  return instance.hasWindows() || instance.data().departure.has_value();
}

/// Whether maps and lists number the stops of each route from 1. They do so in a timetable of named
/// places. Any other point goes by its own number.
bool numbersStops(const Instance& instance);

/// How much of the budget is used on getting to each of a route's stops, which include the depots.
std::vector<double> arrivalsAt(const Instance& instance, const std::vector<int>& stops);

/// "10:40 to 11:25", or one time if the visit takes none.
std::string visitText(const InstanceData& data, const StopTimes& stop);
/// "after a wait of 10 min", or "" without one.
std::string waitText(const InstanceData& data, const StopTimes& stop);
/// When a visit may start: "from 10:00 to 16:00", "from 10:00", "by 16:00", or "" at any time.
std::string windowText(const Instance& instance, int point);

struct ItineraryStop {
  std::string name;     ///< The point's number if it has none.
  std::string arrival;  ///< As timeText gives it.
  StopTimes times;
  std::string number;  ///< As on the map. "" at a depot.
  std::string when;    ///< As visitText gives it.
  std::string remark;  ///< "start", "end", a wait, or a rule that the stop breaks.
};

/// A route's stops in order, with its depots. Empty for an unused vehicle.
std::vector<ItineraryStop> timetableOf(const Instance& instance, const Route& route);
/// The same, but empty if the stops have neither names nor a timetable, as numbers fit on a line.
std::vector<ItineraryStop> itineraryOf(const Instance& instance, const Route& route);

/// "3. Castle", or "Point 7" where the map shows that number.
std::string stopTitle(const Instance& instance, const ItineraryStop& stop);
/// "10:40 to 11:25  3. Castle (after a wait of 10 min)".
std::string itineraryLine(const Instance& instance, const ItineraryStop& stop);

}  // namespace toplab
