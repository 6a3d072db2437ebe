#include "ui/share/qr_widget.hpp"

#include <algorithm>
#include <cmath>

#include "ui/imgui_versions.hpp"

namespace toplab::ui {

bool qrPicture(const QrCode& code, float side) {
  const Hit hit = hitArea("QR code", {side, side});
  // Whole pixels of the screen for each module keep the edges sharp and even.
  const float density = ImGui::GetIO().DisplayFramebufferScale.x;
  const auto modules = static_cast<float>(code.size);
  const float pitch = std::max(1.0F, std::floor(side * density / modules)) / density;
  const ImVec2 corner =
      ImFloor((hit.area.GetCenter() - ImVec2(pitch, pitch) * modules / 2) * density) / density;
  const auto place = [&](int column, int row) {
    return corner + ImVec2(static_cast<float>(column), static_cast<float>(row)) * pitch;
  };
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(hit.area.Min, hit.area.Max, IM_COL32_WHITE, kCornerRadius);
  strokeRectangle(list, hit.area.Min, hit.area.Max, ink(palette().border), kCornerRadius);
  for (const auto& [column, row, length] : code.runs) {
    list.AddRectFilled(place(column, row), place(column + length, row + 1), IM_COL32_BLACK);
  }
  return hit.isPressed;
}

}  // namespace toplab::ui
