#include "ui/map/map_widget.hpp"

#include <array>

#include "io/write/describe.hpp"
#include "stats/summary.hpp"
#include "ui/map/map_key.hpp"
#include "ui/map/map_labels.hpp"
#include "ui/map/map_shapes.hpp"
#include "ui/map/point_text.hpp"
#include "ui/map/rule_marks.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/gestures.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr double kLeastZoom = 0.1, kMostZoom = 2000;
constexpr float kPanPerKey = 40;

int routeUnder(ImVec2 pixel, const MapScene& scene, const MapFrame& frame) {
  float nearest = 5 * 5;
  int route = -1;
  for (const Leg& leg : scene.legs) {
    if (leg.look.route < 0) continue;
    const ImVec2 onLeg = ImLineClosestPoint(frame.placeOf(leg.from), frame.placeOf(leg.to), pixel);
    if (ImLengthSqr(onLeg - pixel) < nearest) {
      nearest = ImLengthSqr(onLeg - pixel);
      route = leg.look.route;
    }
  }
  return route;
}

// Zooming in on the middle of the picture would often lead into empty space.
MapPoint middleOfPointsInView(const MapFrame& frame) {
  std::vector<double> xs, ys;
  for (const MapPoint place : frame.geometry->places) {
    if (!frame.hit.area.Contains(frame.toScreen(place))) continue;
    xs.push_back(place.x);
    ys.push_back(place.y);
  }
  return xs.empty() ? frame.centre : MapPoint{summarise(xs).median, summarise(ys).median};
}

Camera cameraOnRoutes(const MapScene& scene, const MapGeometry& geometry) {
  if (scene.legs.empty()) return geometry.whole;
  MapPoint low = geometry.places[scene.legs.front().from], high = low;
  for (const Leg& leg : scene.legs) {
    for (const MapPoint& place : {geometry.places[leg.from], geometry.places[leg.to]}) {
      low = {std::min(low.x, place.x), std::min(low.y, place.y)};
      high = {std::max(high.x, place.x), std::max(high.y, place.y)};
    }
  }
  return Camera::showingAll(std::array{low, high});
}

void followPointer(const MapScene& scene, MapFrame& frame) {
  if (!frame.hit.isHovered || !frame.hit.area.Contains(ImGui::GetMousePos())) return;
  frame.hoveredPoint = frame.pointAt(ImGui::GetMousePos());
  if (ImGui::IsMouseDragging(ImGuiMouseButton_Left)) return;
  const int point = context().hovered.point = frame.hoveredPoint;
  context().hovered.route =
      point >= 0 ? scene.points[point].route : routeUnder(ImGui::GetMousePos(), scene, frame);
  if (point < 0 || point == scene.pointWithCard || !scene.showsTooltips) return;
  tooltip("Point " + pointLabel(*scene.instance, point) + '\n' + pointFacts(scene, point));
}

}  // namespace

void MapWidget::zoomWithinLimits(Camera& camera, double factor, MapPoint anchor) const {
  const double zoom = geometry_->whole.width / camera.width;
  if (factor != 1 && (factor > 1 ? zoom < kMostZoom : zoom > kLeastZoom))
    camera.zoom(factor, anchor);
}

void MapWidget::navigate(const Hit& hit, Camera& camera, bool leftButtonPans, bool& isClick) const {
  const MapFrame frame(*geometry_, camera, hit);
  Gestures gestures = readGestures(hit, leftButtonPans);
  if (hasKeyboardFocus()) {
    gestures.pan -= ImVec2(static_cast<float>(arrowKeys(ImGuiKey_LeftArrow, ImGuiKey_RightArrow)),
                           static_cast<float>(arrowKeys(ImGuiKey_UpArrow, ImGuiKey_DownArrow))) *
                    kPanPerKey;
  }
  camera.centre.x -= gestures.pan.x / frame.pixelsPerUnit;
  camera.centre.y += gestures.pan.y / frame.pixelsPerUnit;
  zoomWithinLimits(camera, gestures.zoom, frame.toMap(gestures.anchor));
  isClick = gestures.isClick;
}

ImRect MapWidget::drawButtons(const MapScene& scene, const MapFrame& frame, Camera& camera) const {
  const ImRect& area = frame.hit.area;
  constexpr float kSide = 28;
  const FontScope font(14);
  const bool isRoomy = std::min(area.GetWidth(), area.GetHeight()) > 420;
  float row = 0;
  const auto next = [&](std::string_view label, std::string_view symbol) {
    ImGui::SetCursorScreenPos({area.Max.x - kSide - 6, area.Min.y + 6 + (kSide + 4) * row++});
    return symbolButton(label, symbol, kSide);
  };
  if (isRoomy && next("Zoom in", "+")) zoomWithinLimits(camera, 1.5, middleOfPointsInView(frame));
  if (isRoomy && next("Zoom out", "−")) zoomWithinLimits(camera, 1 / 1.5, camera.centre);
  if ((isRoomy || camera != geometry_->whole) && next("Fit", "Fit")) camera = geometry_->whole;
  const bool hasRoom = std::min(area.GetWidth(), area.GetHeight()) > 200;
  const Camera routes = hasRoom ? cameraOnRoutes(scene, *geometry_) : geometry_->whole;
  const bool areCompact = std::max(routes.width, routes.height) <
                          0.6 * std::max(geometry_->whole.width, geometry_->whole.height);
  if (areCompact) {
    if (next("Fit the routes", "")) camera = routes;
    drawRouteIcon(ImGui::GetItemRectMin(), palette().text);
    hint("Fit the routes");
  }
  return {area.Max.x - kSide - 6, area.Min.y, area.Max.x, area.Min.y + (kSide + 6) * row};
}

MapFrame MapWidget::draw(std::string_view label, const MapScene& scene, Camera& camera,
                         ImVec2 size) {
  if (!geometry_ || geometry_->instance != scene.instance ||
      geometry_->hasOwnLayout == (scene.projection != nullptr)) {
    geometry_.emplace(scene.instance, scene.projection);
  }
  ImGui::BeginGroup();
  ImGui::PushID(label.data(), label.data() + label.size());
  ImGui::SetNextItemAllowOverlap();
  const Hit hit = hitArea(label, size, Role::Picture);
  bool isClick = false;
  if (hit.isVisible) navigate(hit, camera, scene.leftButtonPans, isClick);
  MapFrame frame(*geometry_, camera, hit);
  frame.isClick = isClick;
  if (hit.isVisible) {
    if (scene.needsScores) frame.makeRoomForScores();
    numberStops(scene, frame);
    followPointer(scene, frame);
    ImGui::PushClipRect(hit.area.Min, hit.area.Max, true);
    frame.covered = {MapKey::bottomRow(scene, hit.area)};
    if (context().isDrawn) paintMapShapes(scene, frame);
    MapKey key(scene, frame);
    const bool showsBanner = !scene.banner.empty() && key.topRows().GetHeight() == 0;
    frame.covered.push_back(showsBanner ? drawBanner(scene, frame) : key.topRows());
    frame.covered.push_back(drawButtons(scene, frame, camera));
    if (context().isDrawn) key.addMarkers(drawPointLabels(scene, frame));
    ImGui::PopClipRect();
  }
  ImGui::PopID();
  ImGui::EndGroup();
  return frame;
}

}  // namespace toplab::ui
