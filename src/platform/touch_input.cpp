#include "platform/touch_input.hpp"

#include <algorithm>

#include "ui/context.hpp"

namespace toplab {
namespace {

constexpr float kSwipeStart = 8;
constexpr float kGlideHalfLife = 0.2F, kSlowestGlide = 30;
constexpr Uint32 kRestMilliseconds = 80;

void pointAt(ImVec2 place) {
  ImGui::GetIO().AddMouseSourceEvent(ImGuiMouseSource_TouchScreen);
  ImGui::GetIO().AddMousePosEvent(place.x, place.y);
}

// Lets go of what the finger had pressed, so that it is not clicked.
void cancelPress() {
  ImGui::ClearActiveID();
  pointAt({-FLT_MAX, -FLT_MAX});
  ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, false);
}

bool isPressingPicture() {
  return std::ranges::any_of(ui::context().widgets, [](const ui::Widget& widget) {
    return widget.role == ui::Role::Picture && widget.id == GImGui->ActiveId;
  });
}

}  // namespace

void TouchInput::take(const SDL_TouchFingerEvent& event, ImVec2 place) {
  if (event.type == SDL_FINGERDOWN) return press({event.fingerId, place});
  const auto finger = std::ranges::find(fingers_, event.fingerId, &Finger::id);
  if (finger == fingers_.end()) return;
  if (event.type == SDL_FINGERMOTION) return move(*finger, place, event.timestamp);
  fingers_.erase(finger);
  if (fingers_.empty()) lift(event.timestamp);
}

void TouchInput::press(Finger finger) {
  fingers_.push_back(finger);
  if (fingers_.size() > 1) {
    mode_ = Mode::Pinching;
    return cancelPress();
  }
  if (mode_ == Mode::Gliding) {  // This finger only stops the glide.
    mode_ = Mode::Scrolling;
    velocity_ = {};
    return;
  }
  mode_ = Mode::Pressing;
  pointAt(finger.place);
  ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, true);
}

void TouchInput::beginSwipe(ImVec2 way) {
  mode_ = Mode::Dragging;
  if (GImGui->ActiveId != 0 && GImGui->ActiveId == ui::context().dragOwner) return;
  scrollsAcross_ = std::abs(way.x) > std::abs(way.y);
  for (scrolled_ = GImGui->HoveredWindow; scrolled_; scrolled_ = scrolled_->ParentWindow) {
    if (scrollsAcross_ ? scrolled_->ScrollbarX : scrolled_->ScrollbarY) {
      mode_ = Mode::Scrolling;
      velocity_ = {};
      return cancelPress();
    }
    if (scrolled_ == scrolled_->RootWindow) return;
  }
}

void TouchInput::move(Finger& finger, ImVec2 place, Uint32 milliseconds) {
  const ImVec2 way = place - finger.place;
  if (mode_ == Mode::Pressing) {
    if (ImLengthSqr(way) < kSwipeStart * kSwipeStart) return;
    beginSwipe(way);
  }
  if (mode_ == Mode::Dragging) pointAt(place);
  if (mode_ == Mode::Scrolling) {
    scrollBy(way);
    const float seconds = static_cast<float>(std::max<Uint32>(8, milliseconds - movedAt_)) / 1000;
    velocity_ = ImLerp(velocity_, way / seconds, 0.5F);
  }
  if (mode_ == Mode::Pinching && fingers_.size() == 2) {
    const ImVec2 other = fingers_[&finger == fingers_.data() ? 1 : 0].place;
    ui::Pinch& pinch = ui::context().pinch;
    pinch.zoom *=
        std::sqrt((ImLengthSqr(place - other) + 1) / (ImLengthSqr(finger.place - other) + 1));
    pinch.pan += way / 2;
    pinch.middle = (place + other) / 2;
  }
  finger.place = place;
  movedAt_ = milliseconds;
}

void TouchInput::lift(Uint32 milliseconds) {
  if (mode_ == Mode::Pressing || mode_ == Mode::Dragging) {
    // After a tap on a picture the pointer stays, so that its tooltip shows.
    const bool keepsPointing = mode_ == Mode::Pressing && isPressingPicture();
    ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, false);
    if (!keepsPointing) pointAt({-FLT_MAX, -FLT_MAX});
  }
  const bool wasFlicked = mode_ == Mode::Scrolling && milliseconds - movedAt_ < kRestMilliseconds;
  mode_ = wasFlicked ? Mode::Gliding : Mode::Idle;
}

void TouchInput::scrollBy(ImVec2 way) const {
  const int axis = scrollsAcross_ ? 0 : 1;
  scrolled_->Scroll[axis] =
      std::clamp(scrolled_->Scroll[axis] - way[axis], 0.0F, scrolled_->ScrollMax[axis]);
}

void TouchInput::glide(float seconds) {
  if (mode_ != Mode::Gliding) return;
  const ImVec2 before = scrolled_->Scroll;
  scrollBy(velocity_ * seconds);
  velocity_ *= std::exp2(-seconds / kGlideHalfLife);
  if (scrolled_->Scroll == before || ImLengthSqr(velocity_) < kSlowestGlide * kSlowestGlide)
    mode_ = Mode::Idle;
}

}  // namespace toplab
