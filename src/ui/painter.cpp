#include "ui/painter.hpp"

#include "ui/imgui_versions.hpp"

namespace toplab::ui {
namespace {

void clearTo(Colour colour) {
  glClearColor(colour.red / 255.0F, colour.green / 255.0F, colour.blue / 255.0F, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

}  // namespace

void Painter::clear(Colour background) const {
  clearTo(background);
  const ImDrawData& data = *ImGui::GetDrawData();
  const auto inPixels = [&](float x, float y) {
    return ImFloor(ImVec2(x, data.DisplaySize.y - y) * data.FramebufferScale + ImVec2(0.5F, 0.5F));
  };
  glEnable(GL_SCISSOR_TEST);
  for (const auto& [area, colour] : grounds_) {
    const ImVec2 corner = inPixels(area.Min.x, area.Max.y);
    const ImVec2 size = inPixels(area.Max.x, area.Min.y) - corner;
    glScissor(static_cast<int>(corner.x), static_cast<int>(corner.y), static_cast<int>(size.x),
              static_cast<int>(size.y));
    clearTo(colour);
  }
  glDisable(GL_SCISSOR_TEST);
}

void Painter::paint(std::vector<Stroke> strokes, std::vector<Marker> markers) {
  enqueue([this, strokes = std::move(strokes), markers = std::move(markers)](const Screen& screen) {
    if (!shapes_) shapes_.emplace();
    shapes_->draw(strokes, screen);
    shapes_->draw(markers, screen);
  });
}

void Painter::paint(HeatMapPicture picture) {
  enqueue([this, picture = std::move(picture)](const Screen& screen) {
    if (!heatMap_) heatMap_.emplace();
    heatMap_->draw(picture, screen);
  });
}

void Painter::forgetDeviceObjects() {
  shapes_.reset();
  heatMap_.reset();
}

void Painter::enqueue(Pass pass) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddCallback(runPass, &passes_.emplace_back(std::move(pass)));
  resetRenderState(list);
}

void Painter::runPass(const ImDrawList* /*list*/, const ImDrawCmd* command) {
  const ImDrawData& data = *ImGui::GetDrawData();
  const ImVec2 ratio = data.FramebufferScale;
  const ImVec4 clip = command->ClipRect;
  if (clip.z <= clip.x || clip.w <= clip.y) return;
  glScissor(
      static_cast<int>(clip.x * ratio.x), static_cast<int>((data.DisplaySize.y - clip.w) * ratio.y),
      static_cast<int>((clip.z - clip.x) * ratio.x), static_cast<int>((clip.w - clip.y) * ratio.y));
  (*static_cast<Pass*>(command->UserCallbackData))(
      {data.DisplaySize.x, data.DisplaySize.y, ratio.x});
}

}  // namespace toplab::ui
