#pragma once

#include <imgui_internal.h>

#include <vector>

namespace toplab {

/// web/input.js uses the same numbers.
enum class FingerPhase { Down, Moved, Up, Cancelled };

struct FingerEvent {
  FingerPhase phase;
  double id;
  ImVec2 place;  ///< In interface pixels.
  double milliseconds;
};

/// Turns fingers into what Dear ImGui lacks: a tap clicks, a swipe scrolls a panel unless the
/// control under it wants the drag, and two fingers pinch.
class TouchInput {
 public:
  /// With `sharesScrolling`, a swipe that nothing here needs is left to the page around this one.
  /// False while that may be so.
  bool take(const FingerEvent& event, bool sharesScrolling);
  /// Lets a swiped panel glide to a stop. Call it before each frame.
  void glide(float seconds);
  bool isGliding() const { return mode_ == Mode::Gliding; }

 private:
  enum class Mode { Idle, Pressing, Dragging, Scrolling, Gliding, Pinching };

  struct Finger {
    double id;
    ImVec2 place;
  };

  void press(Finger finger);
  bool follow(Finger& finger, const FingerEvent& event, bool sharesScrolling);
  void move(Finger& finger, ImVec2 place, double milliseconds);
  void lift(double milliseconds);
  void letGo();
  void beginSwipe(ImVec2 way, bool sharesScrolling);
  void scrollBy(ImVec2 way) const;

  Mode mode_ = Mode::Idle;
  std::vector<Finger> fingers_;
  ImGuiWindow* scrolled_ = nullptr;
  bool scrollsAcross_ = false;
  ImVec2 velocity_;
  double movedAt_ = 0;
};

}  // namespace toplab
