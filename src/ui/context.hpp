#pragma once

#include <imgui_internal.h>

#include <optional>
#include <string>
#include <vector>

#include "app/workspace/notices.hpp"
#include "model/solution.hpp"
#include "ui/browser_text.hpp"
#include "ui/painter.hpp"
#include "ui/theme.hpp"

namespace toplab::ui {

/// What the pointer is on, so that every picture and table can light up the same thing.
struct Highlight {
  int point = -1;
  int route = -1;
  int run = -1;            ///< A member of a population.
  int otherRun = -1;       ///< With `run`, a cell of its matrix.
  int otherRoute = -1;     ///< A route of the second of two solutions.
  bool isPressed = false;  ///< `point` was pressed somewhere other than on the map.
  int pointWithCard = -1;  ///< Its card on the map says all that a tooltip would.

  bool operator==(const Highlight&) const = default;
};

enum class Role { Button, Option, Switch, Field, Slider, Picture, Text, Heading };

/// A control or a text of the last frame, for window.toplab.widgets() and for screen readers.
struct Widget {
  std::string label;
  Role role;
  std::string value;
  ImGuiID id;          ///< 0 for a text.
  ImRect visiblePart;  ///< Empty when it is scrolled out of sight.
  bool isEnabled;
  const ImGuiWindow* window;  ///< The page, a list or a dialog.
};

/// What two fingers did since the last frame.
struct Pinch {
  ImVec2 middle = {-1, -1};
  ImVec2 pan;
  double zoom = 1;
};

/// The keyboard or a screen reader has gone to a control.
struct FocusRequest {
  ImGuiID control = 0;
  bool presses = false;
};

/// Text is typed into a real input element that lies over the field, which brings the clipboard,
/// input methods and a phone's keyboard with it.
struct TextEdit {
  ImGuiID field = 0;  ///< 0 while nothing is being edited.
  ImRect area;
  std::string label;
  std::string text;
  bool isNumeric = false;
  bool takesSigns = false;  ///< A number that may have a minus or a colon.
  bool isFinished = false;
  bool wasDrawn = false;
  /// In bytes. A field that opens without one has all its text selected.
  std::optional<size_t> caret;
  size_t underlineFrom = 0;
  size_t underlineTo = 0;
};

enum class Layout {
  Wide,    ///< Controls, picture and details side by side.
  Medium,  ///< One column of panels beside the picture.
  Narrow,  ///< The picture above the panels.
};

/// What all widgets share. Like Dear ImGui's own context, there is one.
struct Context {
  const Palette* palette = &lightPalette();
  Layout layout = Layout::Wide;
  Notices* notices = nullptr;  ///< The workspace's.
  Painter painter;
  BrowserText browserText;
  Highlight lit;      ///< Read this: it is what the last frame found.
  Highlight hovered;  ///< Write this.
  std::vector<Widget> widgets;
  TextEdit textEdit;
  FocusRequest focusRequest;
  Pinch pinch;
  ImGuiID dragOwner = 0;      ///< The pressed control, if a swipe should drag it and not scroll.
  bool dragPans = false;      ///< That drag would only pan a picture.
  bool isOnZoomable = false;  ///< The pointer is on a picture that zooms.
  bool wheelZooms = true;     ///< In a frame, the wheel does so only with Ctrl.
  bool hasNextStep = false;   ///< A button leads on already, so primary ones look plain.
  bool hasSeenPointer = false;
  bool isDrawn = true;  ///< Other layouts only take input, and can leave costly pictures out.
  bool wantsAnotherFrame = false;  ///< Set it in each frame of an animation.
};

Context& context();
/// Lists the last item of Dear ImGui as a widget.
void listWidget(std::string_view label, Role role, std::string value = "", ImGuiID id = 0);
/// Whether a finger was the last to point.
inline bool isByTouch() { return ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen; }
/// The same, for wording. Until something has pointed, a small screen is taken for a phone's.
inline bool seemsTouchScreen() {
  return context().hasSeenPointer ? isByTouch() : context().layout != Layout::Wide;
}
inline const Palette& palette() { return *context().palette; }

}  // namespace toplab::ui
