#include "platform/window.hpp"

#include <GLES3/gl3.h>
#include <imgui_impl_opengl3.h>
#include <imgui_impl_sdl2.h>
#include <imgui_internal.h>

#include <stdexcept>

#include "ui/theme.hpp"

namespace toplab {
namespace {

// Dear ImGui would send each new letter on its own, and a first frame has hundreds.
void joinTextureUpdates() {
  for (ImTextureData* texture : ImGui::GetPlatformIO().Textures) {
    if (texture->Updates.size() < 2) continue;
    texture->Updates.resize(1);
    texture->Updates[0] = texture->UpdateRect;
  }
}

}  // namespace

PageWindow::PageWindow() {
  // Bound to the whole window, SDL would swallow keys meant for the browser and for text fields.
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "#stage");
  if (SDL_Init(SDL_INIT_VIDEO) != 0) throw std::runtime_error(SDL_GetError());
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
  window_ = SDL_CreateWindow("TOP Lab", 0, 0, 1280, 720,
                             SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  SDL_GLContext glContext = window_ ? SDL_GL_CreateContext(window_) : nullptr;
  if (!glContext) throw std::runtime_error("WebGL 2 is missing or turned off");

  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
  io.IniFilename = nullptr;
  ImGui_ImplSDL2_InitForOpenGL(window_, glContext);
  ImGui_ImplSDL2_SetGamepadMode(ImGui_ImplSDL2_GamepadMode_Manual);
  ImGui_ImplOpenGL3_Init("#version 300 es");
  ui::loadFonts();
  warmUpGraphics();
}

// Drivers compile a shader at its first use. They can do that beside the first layout, which
// covers these few pixels before anyone sees them.
void PageWindow::warmUpGraphics() {
  prepareFrame(1);
  ImGui::NewFrame();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize({32, 32});
  ImGui::Begin(
      "warm-up", nullptr,
      ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoNav | ImGuiWindowFlags_NoFocusOnAppearing);
  ui::context().painter.paint({}, {{16, 16, 4}});
  ui::context().painter.ground({0, 0, 8, 8}, {});
  ImGui::End();
  ImGui::Render();
  present({});
  // Without a fence, a driver may put the work off until the next frame.
  GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
  glFlush();
  glDeleteSync(fence);
}

ImVec2 PageWindow::size() const {
  int width = 0, height = 0;
  SDL_GetWindowSize(window_, &width, &height);
  return {static_cast<float>(width), static_cast<float>(height)};
}

bool PageWindow::takeEvents() {
  ImGuiIO& io = ImGui::GetIO();
  for (SDL_Event event; SDL_PollEvent(&event) != 0;) {
    if (event.type == SDL_MOUSEMOTION) {
      io.AddMouseSourceEvent(ImGuiMouseSource_Mouse);
      io.AddMousePosEvent(event.motion.x / zoom_, event.motion.y / zoom_);
    } else {
      ImGui_ImplSDL2_ProcessEvent(&event);
    }
  }
  return !GImGui->InputEventsQueue.empty();
}

void PageWindow::prepareFrame(float zoom) {
  zoom_ = zoom;
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplSDL2_NewFrame();
  ImGuiIO& io = ImGui::GetIO();
  touch_.glide(io.DeltaTime);
  io.DisplaySize /= zoom;
  // The small excess keeps the product with DisplaySize from rounding down to one pixel less.
  io.DisplayFramebufferScale *= zoom * (1 + 1e-6F);
}

void PageWindow::present(Colour background) const {
  ui::context().painter.clear(background);
  joinTextureUpdates();
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

void PageWindow::recreateDeviceObjects() {
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
  ImGui_ImplOpenGL3_CreateDeviceObjects();
}

}  // namespace toplab
