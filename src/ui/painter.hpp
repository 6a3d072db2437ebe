#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <deque>
#include <functional>
#include <optional>

#include "render/heat_map.hpp"
#include "render/shapes.hpp"

namespace toplab::ui {

/// Puts our own shaders' work into the current window, in order with Dear ImGui's and clipped
/// like it.
class Painter {
 public:
  void beginFrame() {
    passes_.clear();
    grounds_.clear();
  }
  /// Colours an area below all else. Without a graphics card, that is far faster than drawing it.
  void ground(const ImRect& area, Colour colour) { grounds_.emplace_back(area, colour); }
  /// Comes before the frame is drawn.
  void clear(Colour background) const;
  /// Lines go below markers.
  void paint(std::vector<Stroke> strokes, std::vector<Marker> markers);
  void paint(HeatMapPicture picture);
  /// After the WebGL context was lost. Everything is made again when next needed.
  void forgetDeviceObjects();

 private:
  using Pass = std::function<void(const Screen&)>;

  void enqueue(Pass pass);
  static void runPass(const ImDrawList* list, const ImDrawCmd* command);

  std::deque<Pass> passes_;
  std::vector<std::pair<ImRect, Colour>> grounds_;
  std::optional<ShapeRenderer> shapes_;
  std::optional<HeatMapRenderer> heatMap_;
};

}  // namespace toplab::ui
