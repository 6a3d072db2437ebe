#pragma once

#include <functional>

#include "chart/palette.hpp"
#include "chart/reach_outline.hpp"
#include "model/schedule.hpp"

namespace toplab {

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

struct LegendEntry {
  Colour colour;
  std::string label;
};

/// Words on a plate at a point, in place of its label. They are shown even without room.
struct PointTag {
  int point;
  std::string words;
  Colour edge;
  bool isAbove = true;  ///< Where no side has room.
};

inline Colour outOfReachColour(const Palette& colours) {
  return mix(colours.point, colours.canvas, 0.65);
}

/// What is on a map, whether the page paints it or a file holds it. It starts with every point
/// unvisited.
struct MapMarks {
  MapMarks(InstancePtr shown, const Palette& theme, int highlightedRoute = -1);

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

  bool hasTag(int point) const;

  InstancePtr instance;
  Palette colours;
  int litRoute;
  std::vector<PointLook> points;
  std::vector<Leg> legs;  ///< From back to front.
  std::vector<LegendEntry> legend;
  std::vector<TimedStop> timetable;
  std::vector<std::pair<ReachOutline, Colour>> outlines;
  std::vector<PointTag> tags;
  std::string banner;  ///< A few words about the whole picture.
  Colour bannerEdge;
  /// More lines for a point's tooltip.
  std::function<std::string(int point)> describePoint;
  /// Text beside a point, in place of its name or number. "" gives none.
  std::function<std::string(int point)> labelPoint;
};

}  // namespace toplab
