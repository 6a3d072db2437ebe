#include "ui/widgets/chart_widget.hpp"

#include "ui/imgui_versions.hpp"
#include "ui/widgets/hit_area.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

// Paints one shape. Runs of circles, of which a chart has thousands, go to our marker shader.
struct ShapePainter {
  ImDrawList& list;
  ImVec2 corner;
  std::vector<Marker> circles;

  ImVec2 place(shape::At at) const { return corner + ImVec2(at.x, at.y); }

  void flushCircles() {
    if (!circles.empty()) context().painter.paint({}, std::exchange(circles, {}));
  }

  void operator()(const shape::Circle& circle) {
    const ImVec2 centre = place(circle.centre);
    const float ring = circle.outline.alpha == 0 ? 0 : static_cast<float>(circle.outlineWidth);
    circles.push_back({centre.x, centre.y, static_cast<float>(circle.radius) - ring / 2, ring,
                       Marker::kDisc, 0, circle.fill, circle.outline});
  }

  void operator()(const shape::Line& line) {
    const bool isUpright = line.from.x == line.to.x || line.from.y == line.to.y;
    const auto crisp = [&](ImVec2 at) { return isUpright ? ImFloor(at) : at - ImVec2(0.5F, 0.5F); };
    list.AddLine(crisp(place(line.from)), crisp(place(line.to)), ink(line.colour), line.width);
  }

  void operator()(const shape::Polyline& line) {
    std::vector<Stroke> strokes;
    for (size_t index = 1; index < line.points.size(); ++index) {
      const ImVec2 from = place(line.points[index - 1]), to = place(line.points[index]);
      strokes.push_back(
          {from.x, from.y, to.x, to.y, static_cast<float>(line.width), 0, line.colour});
    }
    context().painter.paint(std::move(strokes), {});
  }

  void operator()(const shape::Rectangle& box) {
    list.AddRectFilled(place(box.topLeft), place(box.bottomRight), ink(box.fill));
    strokeRectangle(list, place(box.topLeft), place(box.bottomRight), ink(box.outline), 0,
                    box.outlineWidth);
  }

  void operator()(const shape::Polygon& polygon) {
    for (const shape::At at : polygon.points) list.PathLineTo(place(at));
    list.PathFillConvex(ink(polygon.fill));
  }

  void operator()(const shape::Text& label) {
    const FontScope font(label.size, label.isBold ? Weight::Bold : Weight::Regular);
    const ImVec2 at = ImFloor(place(label.at));
    const ImVec2 offset(textWidth(label.text) * static_cast<float>(label.anchor) / 2,
                        ImGui::GetFontSize() / 2);
    const int firstVertex = list.VtxBuffer.Size;
    context().browserText.draw(list, at - offset, ink(label.colour), label.text);
    if (label.isVertical) {
      ImGui::ShadeVertsTransformPos(&list, firstVertex, list.VtxBuffer.Size, at, 0, -1, at);
    }
  }
};

}  // namespace

DrawingStyle drawingStyle(ImVec2 size) {
  return {size.x, size.y, palette(), kSmallText, [](std::string_view words, double fontSize) {
            const FontScope font(fontSize);
            return textWidth(words);
          }};
}

void paintDrawing(const Drawing& drawing, ImVec2 corner) {
  ShapePainter painter{*ImGui::GetWindowDrawList(), corner};
  for (const shape::Shape& each : drawing.shapes) {
    if (!std::holds_alternative<shape::Circle>(each)) painter.flushCircles();
    std::visit(painter, each);
  }
  painter.flushCircles();
}

ChartPointer chartWidget(std::string_view label, const Chart& chart, ImVec2 size) {
  const Hit hit = hitArea(label, size, Role::Picture);
  if (!hit.isVisible) return {};
  const Drawing drawing = layOut(chart, drawingStyle(hit.area.GetSize()));
  paintDrawing(drawing, hit.area.Min);
  const ImVec2 pointer = ImGui::GetMousePos() - hit.area.Min;
  const HitSpot* spot = hit.isHovered ? drawing.spotNear({pointer.x, pointer.y}, 14) : nullptr;
  if (!spot) return {};
  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  return {spot->id, hit.isPressed ? spot->id : -1};
}

}  // namespace toplab::ui
