#pragma once

#include <SDL.h>
#include <imgui.h>

#include "chart/palette.hpp"
#include "platform/touch_input.hpp"

namespace toplab {

/// The canvas, with SDL, WebGL and Dear ImGui set up on it. It lives as long as the page.
class PageWindow {
 public:
  PageWindow();

  /// In CSS pixels.
  ImVec2 size() const;
  /// Hands SDL's events to Dear ImGui. True while it has some left to work through.
  bool takeEvents();
  /// Sets the size of the next frame, with `zoom` CSS pixels to each of the interface's.
  void prepareFrame(float zoom);
  void present(Colour background) const;
  void recreateDeviceObjects();

  float zoom() const { return zoom_; }
  TouchInput& touch() { return touch_; }

 private:
  void warmUpGraphics();

  SDL_Window* window_ = nullptr;
  float zoom_ = 1;
  TouchInput touch_;
};

}  // namespace toplab
