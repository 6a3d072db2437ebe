#include "ui/widgets/gestures.hpp"

#include <cmath>

namespace toplab::ui {
namespace {

constexpr double kZoomPerNotch = 1.2;

}  // namespace

Gestures readGestures(const Hit& picture, bool leftButtonPans) {
  const ImGuiIO& io = ImGui::GetIO();
  Gestures gestures{.anchor = picture.area.GetCenter()};
  for (const int button :
       {ImGuiMouseButton_Left, ImGuiMouseButton_Right, ImGuiMouseButton_Middle}) {
    const bool isOurs = button == ImGuiMouseButton_Left
                            ? leftButtonPans && picture.isHeld
                            : picture.area.Contains(io.MouseClickedPos[button]);
    if (isOurs && ImGui::IsMouseDragging(button)) gestures.pan = io.MouseDelta;
  }
  context().isOnZoomable |= picture.isHovered;
  if (picture.isHovered && context().wheelZooms) {
    ImGui::SetItemKeyOwner(ImGuiKey_MouseWheelY);
    gestures.zoom = std::pow(kZoomPerNotch, io.MouseWheel);
    gestures.anchor = io.MousePos;
  }
  if (picture.isHeld) {
    context().dragOwner = picture.id;
    context().dragPans = leftButtonPans;
  }
  if (picture.area.Contains(context().pinch.middle)) {
    const Pinch pinch = std::exchange(context().pinch, {});
    return {pinch.pan, pinch.zoom, pinch.middle};
  }
  gestures.zoom *= std::pow(kZoomPerNotch, 2 * arrowKeys(ImGuiKey_Minus, ImGuiKey_Equal));
  gestures.isClick = picture.isPressed && ImGui::IsMouseReleased(ImGuiMouseButton_Left) &&
                     !ImGui::IsMouseDragPastThreshold(ImGuiMouseButton_Left);
  return gestures;
}

}  // namespace toplab::ui
