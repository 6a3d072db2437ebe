#pragma once

#include <functional>

#include "model/instance.hpp"
#include "model/projection.hpp"
#include "model/schedule.hpp"
#include "ui/context.hpp"

namespace toplab::ui {

struct PointLook {
  Colour fill;
  Colour ring = Colour{}.faded(0);
  float ringWidth = 0;       ///< Outside the marker.
  int route = -1;            ///< The route that lights up with it.
  bool isProminent = false;  ///< Drawn above the others, and labelled first.
  bool endsRoute = false;    ///< Where routes end anywhere.
};

struct LegLook {
  Colour colour;
  float width = 2.5F;
  bool hasArrow = true;
  bool isDashed = false;
  int route = -1;
};

struct Leg {
  int from, to;
  LegLook look;
};

struct TimedStop {
  int position;  ///< In its route, from 1.
  StopTimes times;
};

/// What a route can still reach from a stop.
struct ReachLook {
  int from;
  double budget;
  Colour colour;
};

struct LegendEntry {
  Colour colour;
  std::string label;
};

inline Colour outOfReachColour() { return mix(palette().point, palette().canvas, 0.65); }

/// What a map shows in one frame. It starts with every point unvisited.
struct MapScene {
  explicit MapScene(InstancePtr shown);

  /// From the start, and to the end if the route is closed.
  void addLegs(const Route& route, LegLook look, bool isClosed = true);
  /// The same, and colours the route's points.
  void addRoute(const Route& route, LegLook look, bool isClosed = true);
  /// Each route in its own colour. While one is highlighted, the others fade.
  void addRoutes(const Routes& routes);
  /// Notes the order and the times of a route, if the instance has a timetable. addRoutes does so.
  void addTimetable(const Route& route);
  /// Broad, pale legs for routes that those added afterwards are held against. Returns their
  /// colour.
  Colour addShadow(const Routes& routes, std::string label);

  InstancePtr instance;
  std::vector<PointLook> points;
  std::vector<Leg> legs;  ///< From back to front.
  std::vector<LegendEntry> legend;
  std::optional<ReachLook> reach;  ///< Outlined as the whole budget's is, below the markers.
  std::vector<TimedStop> timetable;
  /// More lines for a point's tooltip.
  std::function<std::string(int point)> describePoint;
  /// Text beside a point, in place of its name or number. "" gives none.
  std::function<std::string(int point)> labelPoint;
  /// A layout to use in place of the instance's own, which shifts as geographic points move.
  const Projection* projection = nullptr;
  bool leftButtonPans = true;
  bool needsScores = false;  ///< The user chooses points by them.
  bool showsTooltips = true;
  int pointWithCard = -1;  ///< It is ringed, and needs no tooltip.
};

}  // namespace toplab::ui
