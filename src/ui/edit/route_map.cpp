#include "ui/edit/route_map.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace toplab::ui {
namespace {

// The way from the last stop to the end is dashed, since the next click replaces it.
void addDrawnRoutes(MapScene& scene, const RouteDrawing& drawing) {
  Routes others = drawing.solution().routes;
  others[drawing.vehicle()].clear();
  scene.addRoutes(others);
  LegLook look{
      .colour = palette().series(drawing.vehicle()), .width = 3.5F, .route = drawing.vehicle()};
  scene.addRoute(drawing.route(), look, false);
  scene.addTimetable(drawing.route());
  if (drawing.route().empty() || drawing.isUnfinished()) return;
  if (scene.instance->endsAnywhere()) {
    scene.points[drawing.lastStop()].endsRoute = true;
    return;
  }
  look.isDashed = true;
  look.width = 2;
  scene.legs.push_back({drawing.lastStop(), scene.instance->end(), look});
}

void markReach(MapScene& scene, const std::vector<int>& inReach, Colour colour) {
  const Colour faint = outOfReachColour();
  for (PointLook& look : scene.points) {
    if (look.route < 0) look.fill = faint;
  }
  const Colour tint = mix(colour, palette().canvas, 0.6);
  for (const int point : inReach) scene.points[point] = {tint, colour, 1.2F};
  scene.legend = {{tint, "In reach"}, {faint, "Out of reach"}};
}

std::string whatAClickDoes(const MapScene& scene, const RouteDrawing& drawing, int point) {
  const int owner = scene.points[point].route;
  if (owner == drawing.vehicle()) return "Click to remove this stop.";
  if (owner >= 0) return fmt::format("Click to work on route {}.", owner + 1);
  return drawing.prospectOf(point);
}

}  // namespace

void RouteMap::draw(ImVec2 size) {
  if (const std::optional<Rival> rival = state_.shownRival()) return drawAgainst(*rival, size);
  drawOwn(size);
}

void RouteMap::drawOwn(ImVec2 size) {
  RouteDrawing& drawing = state_.drawing;
  const Colour colour = palette().series(drawing.vehicle());
  MapScene scene(workspace_.instance());
  addDrawnRoutes(scene, drawing);
  markReach(scene, drawing.inReach(), colour);
  scene.describePoint = [&](int point) { return whatAClickDoes(scene, drawing, point); };
  // A tap has acted by the time a tooltip shows, so only a refusal is left to explain. A single
  // column of panels does that below its headline.
  const bool explainsRefusal = context().layout == Layout::Wide || sharing_.isEmbedded;
  scene.showsTooltips =
      !isByTouch() || (explainsRefusal && !drawing.refusal().empty() && !ImGui::IsAnyMouseDown() &&
                       !ImGui::IsMouseReleased(ImGuiMouseButton_Left));
  scene.needsScores = true;
  if (const auto reach = reachFrom(*scene.instance, drawing.lastStop(), drawing.budgetAtLastStop()))
    scene.outlines.emplace_back(*reach, colour);
  const MapFrame frame = map_.draw("Map", scene, workspace_.camera, size);
  if (frame.hoveredPoint < 0) return;
  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  if (frame.isClick) drawing.pick(frame.hoveredPoint);
}

void RouteMap::drawAgainst(const Rival& rival, ImVec2 size) {
  MapScene scene(workspace_.instance());
  const Routes& own = state_.drawing.solution().routes;
  scene.legend = {{palette().series(0), rival.name + ", in colour"}};
  const Colour shadow = scene.addShadow(own, "Your routes");
  scene.addRoutes(rival.solution->routes);
  for (const Route& route : own) {
    for (const int stop : route) {
      scene.points[stop].ring = shadow;
      scene.points[stop].ringWidth = 4;
    }
  }

  if (map_.draw("Map", scene, workspace_.camera, size).isClick) state_.settings.shownRival = -1;
}

}  // namespace toplab::ui
