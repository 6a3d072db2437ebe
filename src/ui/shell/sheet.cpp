#include "ui/shell/sheet.hpp"

#include <algorithm>
#include <utility>

#include "ui/widgets/hit_area.hpp"

namespace toplab::ui {
namespace {

// A shorter pull springs back.
constexpr float kLeastPull = 40;

}  // namespace

void Sheet::drawHandle(const ImRect& area, float middle, float travel) {
  ImGui::SetCursorScreenPos(area.Min);
  const Hit hit =
      hitArea("Sheet of details", area.GetSize(), Role::Switch, lift_ > 0 ? "on" : "off");
  ImGui::GetWindowDrawList()->AddRectFilled({middle - 18, area.Min.y + 3},
                                            {middle + 18, area.Min.y + 7}, ink(palette().point), 2);
  const float before = lift_;
  const bool wasHeld = std::exchange(wasHeld_, hit.isHeld);
  if (!wasHeld) liftAtPress_ = lift_;
  const float pulled = std::abs(lift_ - liftAtPress_) * travel;
  if (hit.isHeld) {
    context().dragOwner = hit.id;
    lift_ = std::clamp(liftAtPress_ - ImGui::GetMouseDragDelta().y / travel, 0.0F, 1.0F);
  } else if (pulled >= kLeastPull || (hit.isPressed && pulled == 0)) {
    lift_ = liftAtPress_ > 0 ? 0 : 1;
  } else {
    lift_ = std::round(liftAtPress_);
  }
  context().wantsAnotherFrame |= lift_ != before;
}

}  // namespace toplab::ui
