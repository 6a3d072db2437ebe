#include "app/playback/search_marks.hpp"

#include <algorithm>

#include "io/write/describe.hpp"

namespace toplab {
namespace {

// A move that changes more is better seen without its numbers.
constexpr size_t kMostLabelledStops = 24;

// The sentence calls these by their numbers.
void labelOnly(MapMarks& marks, std::vector<int> points) {
  if (points.size() > kMostLabelledStops) points.clear();
  marks.labelPoint = [instance = marks.instance, points = std::move(points)](int point) {
    return std::ranges::count(points, point) > 0 ? pointLabel(*instance, point) : "";
  };
}

void addMoveMarks(MapMarks& marks, const SearchReplay& search) {
  const MoveDetail& detail = search.move();
  const Palette& colours = marks.colours;
  const Routes& routes = search.solution().routes;
  for (int route = 0; route < std::ssize(routes); ++route) {
    const bool isChanged = std::ranges::count(detail.move.edits, route, &RouteEdit::route) > 0;
    const Colour colour = mix(colours.series(route), colours.canvas, isChanged ? 0 : 0.6);
    marks.addRoute(routes[route], {.colour = colour, .width = 2, .route = route});
  }
  std::vector<int> named;
  const auto addLinks = [&](const std::vector<MoveDetail::Link>& links, LegLook look,
                            const char* label) {
    for (const auto& [from, to] : links) {
      marks.legs.push_back({from, to, look});
      named.insert(named.end(), {from, to});
    }
    marks.legend.push_back({look.colour, label});
  };
  addLinks(detail.joined, {colours.text, 4.5F, false}, "Joined");
  addLinks(detail.cut, {colours.bad, 2.5F, false, true}, "Cut");
  const auto ring = [&](const std::vector<int>& points, Colour colour) {
    for (const int point : points) {
      PointLook& look = marks.points[point];
      std::tie(look.ring, look.ringWidth, look.isProminent) = std::tuple(colour, 3.0F, true);
    }
  };
  ring(detail.added, colours.text);
  ring(detail.dropped, colours.bad);
  labelOnly(marks, std::move(named));
}

void addCrossingMarks(MapMarks& marks, const SearchReplay& search, Colour ofX, Colour ofY) {
  const Combination& combination = *search.combination();
  const Palette& colours = marks.colours;
  const int crossed = search.crossedRoute();
  const auto [routeOfY, startsWithX, headStops] = combination.crossovers[crossed];
  const Routes& child = search.solution().routes;
  for (int route = 0; route < crossed; ++route)
    marks.addLegs(child[route], {colours.point, 1.2F, false});
  marks.addLegs(combination.x[crossed], {mix(ofX, colours.canvas, 0.75), 11, false});
  marks.addLegs(combination.y[routeOfY], {mix(ofY, colours.canvas, 0.6), 6, false});
  for (PointLook& look : marks.points) look.isProminent = true;

  const Route& stops = child[crossed];
  const Colour head = startsWithX ? ofX : ofY, tail = startsWithX ? ofY : ofX;
  const size_t firstLeg = marks.legs.size();
  marks.addRoute(stops, {.colour = headStops > 0 ? head : tail, .width = 3});
  marks.legend = {{ofX, "From A"}, {ofY, "From B"}};
  labelOnly(marks, {});
  if (headStops == 0 || headStops == std::ssize(stops)) return;
  for (size_t leg = firstLeg + headStops; leg < marks.legs.size(); ++leg)
    marks.legs[leg].look.colour = tail;
  for (size_t stop = headStops; stop < stops.size(); ++stop) marks.points[stops[stop]].fill = tail;
  marks.legs[firstLeg + headStops].look = {colours.text, 4.5F, false};
  marks.points[stops[headStops]].ring = colours.text;
  marks.points[stops[headStops]].ringWidth = 3;
  marks.legend.push_back({colours.text, "Joined"});
  labelOnly(marks, {stops[headStops - 1], stops[headStops]});
}

}  // namespace

void addSearchMarks(MapMarks& marks, const SearchReplay& search) {
  const Colour ofX = marks.colours.series(0), ofY = marks.colours.series(1);
  if (search.phase() == SearchPhase::Moving) return addMoveMarks(marks, search);
  if (search.phase() == SearchPhase::Crossing) return addCrossingMarks(marks, search, ofX, ofY);
  if (search.phase() == SearchPhase::Child) return marks.addRoutes(search.solution().routes);
  for (const Route& route : search.combination()->x) marks.addRoute(route, {ofX, 5.5F, false});
  for (const Route& route : search.combination()->y) marks.addRoute(route, {ofY, 2, false});
  marks.legend = {{ofX, "Parent A"}, {ofY, "Parent B"}};
}

}  // namespace toplab
