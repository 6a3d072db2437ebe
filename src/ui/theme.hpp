#pragma once

#include <imgui.h>

#include "chart/palette.hpp"

namespace toplab::ui {

/// Dear ImGui sizes a font by its line, which for Inter is 1.21 times the CSS size.
inline constexpr float kLinePerFontSize = 1.21F;
inline constexpr float kSmallText = 13, kBodyText = 15, kTitleText = 18, kFigureText = 38;

inline constexpr float kControlHeight = 34;
inline constexpr float kCornerRadius = 7;
inline constexpr float kGap = 8;
inline constexpr float kPanelPadding = 16;

enum class Weight { Regular, Bold };

void loadFonts();
ImFont* fontOf(Weight weight);
/// Gives Dear ImGui's own widgets the palette's look.
void applyTheme(const Palette& palette);

inline ImU32 ink(Colour colour) {
  return ImGui::GetColorU32(IM_COL32(colour.red, colour.green, colour.blue, colour.alpha));
}

/// Sets the font, by its CSS size, until the end of the scope.
class FontScope {
 public:
  explicit FontScope(float size, Weight weight = Weight::Regular) {
    ImGui::PushFont(fontOf(weight), size * kLinePerFontSize);
  }
  FontScope(const FontScope&) = delete;
  FontScope& operator=(const FontScope&) = delete;
  ~FontScope() { ImGui::PopFont(); }
};

}  // namespace toplab::ui
