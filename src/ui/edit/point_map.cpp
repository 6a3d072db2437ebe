#include "ui/edit/point_map.hpp"

#include "ui/imgui_versions.hpp"

namespace toplab::ui {
namespace {

ImRect boxBetween(const MapFrame& frame, MapPoint a, MapPoint b) {
  return {ImMin(frame.toScreen(a), frame.toScreen(b)), ImMax(frame.toScreen(a), frame.toScreen(b))};
}

void drawSelectionBox(const MapFrame& frame, ImRect box) {
  box.ClipWithFull(frame.hit.area);
  ImGui::GetWindowDrawList()->AddRectFilled(box.Min, box.Max, ink(palette().accent.faded(0.1)));
  strokeRectangle(*ImGui::GetWindowDrawList(), box.Min, box.Max, ink(palette().accent));
}

void ringSelection(const MapFrame& frame, const std::vector<int>& selection) {
  std::vector<Marker> rings;
  for (const int point : selection) {
    const ImVec2 place = frame.placeOf(point);
    const float gap = frame.geometry->instance->isDepot(point) ? 7 : frame.largestRadius / 4;
    rings.push_back({place.x, place.y, frame.radiusOf(point) + gap,
                     std::min(2.5F, frame.largestRadius / 2), Marker::kDisc, 0,
                     palette().accent.faded(0.15), palette().accent});
  }
  ImGui::PushClipRect(frame.hit.area.Min, frame.hit.area.Max, true);
  context().painter.paint({}, std::move(rings));
  ImGui::PopClipRect();
}

}  // namespace

Placement PointMap::placement() const {
  constexpr double kUsualPixels = 600;
  return {Projection(*workspace_.instance()),
          unitsPerPixel_ > 0 ? unitsPerPixel_ : workspace_.camera.width / kUsualPixels};
}

MapPoint PointMap::beside(MapPoint place) const {
  return {place.x + workspace_.camera.width / 12, place.y};
}

MapScene PointMap::makeScene() const {
  MapScene scene(workspace_.instance());
  if (const Solution* solution = state_.shownSolution()) scene.addRoutes(solution->routes);
  scene.projection = state_.points.dragProjection();
  scene.leftButtonPans = press_ == Press::Background;
  return scene;
}

void PointMap::draw(ImVec2 size) {
  // The workspace's camera follows the changing layout, while a drag keeps the one it began in.
  Camera stillCamera = cameraOfPress_;
  Camera& camera = state_.points.dragProjection() ? stillCamera : workspace_.camera;
  const MapFrame frame = map_.draw("Map", makeScene(), camera, size);
  unitsPerPixel_ = 1 / frame.pixelsPerUnit;
  ringSelection(frame, state_.points.selection());
  if (frame.hoveredPoint >= 0) {
    const bool deletes = state_.settings.tool == EditTool::Delete;
    ImGui::SetMouseCursor(deletes ? ImGuiMouseCursor_Hand : ImGuiMouseCursor_ResizeAll);
  }
  if (frame.hit.isHeld && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) beginPress(frame);
  if (frame.hit.isHeld) return followDrag(frame);

  if (frame.isClick) click(frame);
  if (press_ == Press::Box && draggedTo_) finishBox(frame);
  state_.points.endDrag();
  press_ = Press::Nothing;
  draggedTo_.reset();
}

void PointMap::beginPress(const MapFrame& frame) {
  const EditTool tool = state_.settings.tool;
  pressedPoint_ = frame.pointAt(ImGui::GetMousePos());
  pressedPlace_ = frame.toMap(ImGui::GetMousePos());
  cameraOfPress_ = workspace_.camera;
  const bool isOnSelection = pressedPoint_ >= 0 && state_.points.isSelected(pressedPoint_);
  if (ImGui::GetIO().KeyShift || tool == EditTool::Delete ||
      (tool == EditTool::Select && !isOnSelection)) {
    press_ = Press::Box;
  } else {
    press_ = pressedPoint_ >= 0 ? Press::Point : Press::Background;
  }
}

void PointMap::followDrag(const MapFrame& frame) {
  if (!ImGui::IsMouseDragging(ImGuiMouseButton_Left)) return;
  const MapPoint place =
      frame.toMap(ImClamp(ImGui::GetMousePos(), frame.hit.area.Min, frame.hit.area.Max));
  if (press_ == Press::Box) drawSelectionBox(frame, boxBetween(frame, pressedPlace_, place));
  if (press_ == Press::Point && place != draggedTo_) {
    if (!draggedTo_ && pressedPoint_ < workspace_.instance()->size()) {
      state_.points.beginDrag(pressedPoint_, placement());
    }
    state_.points.dragBy({place.x - pressedPlace_.x, place.y - pressedPlace_.y});
  }
  draggedTo_ = place;
}

void PointMap::finishBox(const MapFrame& frame) {
  const ImRect box = boxBetween(frame, pressedPlace_, *draggedTo_);
  const bool extends = ImGui::GetIO().KeyShift;
  std::vector<int> points = extends ? state_.points.selection() : std::vector<int>();
  for (int point = 0; point < frame.geometry->instance->size(); ++point) {
    if (box.Contains(frame.placeOf(point))) points.push_back(point);
  }
  if (state_.settings.tool == EditTool::Delete && !extends) return state_.points.remove(points);
  state_.points.select(std::move(points));
}

void PointMap::click(const MapFrame& frame) {
  PointEditor& points = state_.points;
  const EditTool tool = ImGui::GetIO().KeyShift ? EditTool::Select : state_.settings.tool;
  const int point = frame.hoveredPoint;
  if (point < 0 && tool == EditTool::Add) {
    points.add(frame.toMap(ImGui::GetMousePos()), newScore, placement());
  } else if (point < 0) {
    points.select({});
  } else if (tool == EditTool::Delete) {
    points.remove({point});
  } else if (tool == EditTool::Select) {
    points.toggle(point);
  } else {
    points.select({point});
  }
}

}  // namespace toplab::ui
