#include "platform/touch_input.hpp"

#include <algorithm>

#include "platform/scrolling.hpp"
#include "ui/context.hpp"

namespace toplab {
namespace {

constexpr float kSwipeStart = 8;
constexpr float kGlideHalfLife = 0.2F, kSlowestGlide = 30;
constexpr double kRestMilliseconds = 80;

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

bool isDraggingControl() {
  return GImGui->ActiveId != 0 && GImGui->ActiveId == ui::context().dragOwner;
}

bool isSwipeNeeded(ImVec2 way) {
  return (isDraggingControl() && !ui::context().dragPans) || canScrollPanel(-way);
}

}  // namespace

bool TouchInput::take(const FingerEvent& event, bool sharesScrolling) {
  if (event.phase == FingerPhase::Down) {
    press({event.id, event.place});
    return !sharesScrolling || mode_ != Mode::Pressing;
  }
  const auto finger = std::ranges::find(fingers_, event.id, &Finger::id);
  if (finger == fingers_.end()) return !sharesScrolling;
  if (event.phase == FingerPhase::Moved) return follow(*finger, event, sharesScrolling);
  fingers_.erase(finger);
  if (event.phase == FingerPhase::Cancelled) {
    letGo();
  } else if (fingers_.empty()) {
    lift(event.milliseconds);
  }
  return true;
}

bool TouchInput::follow(Finger& finger, const FingerEvent& event, bool sharesScrolling) {
  if (mode_ == Mode::Pressing) {
    const ImVec2 way = event.place - finger.place;
    const bool isOurs = !sharesScrolling || isSwipeNeeded(way);
    if (ImLengthSqr(way) < kSwipeStart * kSwipeStart) return isOurs;
    if (!isOurs) {
      if (isDraggingControl()) ui::context().notices->inform("Use two fingers to move and zoom.");
      letGo();
      return false;
    }
    beginSwipe(way, sharesScrolling);
  }
  move(finger, event.place, event.milliseconds);
  return true;
}

void TouchInput::letGo() {
  fingers_.clear();
  mode_ = Mode::Idle;
  cancelPress();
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

void TouchInput::beginSwipe(ImVec2 way, bool sharesScrolling) {
  mode_ = Mode::Dragging;
  scrollsAcross_ = std::abs(way.x) > std::abs(way.y);
  scrolled_ = scrollablePanel(scrollsAcross_);
  // In a frame, a map gives way to the panel around it, as it does to the page.
  if (!scrolled_ || (isDraggingControl() && !(sharesScrolling && ui::context().dragPans))) return;
  mode_ = Mode::Scrolling;
  velocity_ = {};
  cancelPress();
}

void TouchInput::move(Finger& finger, ImVec2 place, double milliseconds) {
  const ImVec2 way = place - finger.place;
  if (mode_ == Mode::Dragging) pointAt(place);
  if (mode_ == Mode::Scrolling) {
    scrollBy(way);
    const float seconds = static_cast<float>(std::max(8.0, milliseconds - movedAt_)) / 1000;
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

void TouchInput::lift(double milliseconds) {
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
