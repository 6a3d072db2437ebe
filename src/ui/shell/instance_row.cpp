#include "ui/shell/instance_row.hpp"

#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

void drawThumbnail(const Thumbnail& thumbnail, ImRect area) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.Min, area.Max, ink(palette().control), 4);
  area.Expand(-4);
  const auto drawDots = [&](const std::vector<MapPoint>& dots, float radius, Colour colour) {
    for (const MapPoint dot : dots) {
      const ImVec2 share(static_cast<float>(dot.x), static_cast<float>(1 - dot.y));
      list.AddCircleFilled(area.Min + area.GetSize() * share, radius, ink(colour), 6);
    }
  };
  const size_t count = thumbnail.inReach.size() + thumbnail.outOfReach.size();
  const float radius = count > 120 ? 0.7F : count > 30 ? 1.1F : 1.6F;
  drawDots(thumbnail.outOfReach, radius, palette().point);
  drawDots(thumbnail.inReach, radius, palette().accent);
  drawDots(thumbnail.depots, 2, palette().text);
}

}  // namespace

bool instanceRow(std::string_view name, std::string_view description, bool isChosen, float width,
                 const std::function<const Thumbnail&()>& thumbnail) {
  const Hit hit = hitArea(name, {width, kInstanceRowHeight}, Role::Option, isChosen ? "on" : "off");
  listWidget(description, Role::Text);
  if (!hit.isVisible) return hit.isPressed;
  fillControl(hit, palette().accent.faded(isChosen ? 0.13 : 0));
  const ImVec2 corner = hit.area.Min + ImVec2(10, 2);
  const float side = kInstanceRowHeight - 4;
  drawThumbnail(thumbnail(), {corner, corner + ImVec2(side, side)});
  const float left = corner.x + side + 10, right = hit.area.Max.x - 4;
  const float middle = hit.area.GetCenter().y;
  drawLabel({left, middle - 19, right, middle + 1}, name, palette().text, 0);
  const FontScope font(kSmallText);
  drawLabel({left, middle + 1, right, middle + 18}, description, palette().mutedText, 0);
  return hit.isPressed;
}

}  // namespace toplab::ui
