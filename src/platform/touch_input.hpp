#pragma once

#include <SDL.h>
#include <imgui_internal.h>

#include <vector>

namespace toplab {

/// Turns fingers into what Dear ImGui lacks: a tap clicks, a swipe scrolls a panel unless the
/// control under it wants the drag, and two fingers pinch.
class TouchInput {
 public:
  /// `place` is in interface pixels.
  void take(const SDL_TouchFingerEvent& event, ImVec2 place);
  /// Lets a swiped panel glide to a stop. Call it before each frame.
  void glide(float seconds);
  bool isGliding() const { return mode_ == Mode::Gliding; }

 private:
  enum class Mode { Idle, Pressing, Dragging, Scrolling, Gliding, Pinching };

  struct Finger {
    SDL_FingerID id;
    ImVec2 place;
  };

  void press(Finger finger);
  void move(Finger& finger, ImVec2 place, Uint32 milliseconds);
  void lift(Uint32 milliseconds);
  void beginSwipe(ImVec2 way);
  void scrollBy(ImVec2 way) const;

  Mode mode_ = Mode::Idle;
  std::vector<Finger> fingers_;
  ImGuiWindow* scrolled_ = nullptr;
  bool scrollsAcross_ = false;
  ImVec2 velocity_;
  Uint32 movedAt_ = 0;
};

}  // namespace toplab
