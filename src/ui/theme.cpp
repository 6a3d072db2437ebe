#include "ui/theme.hpp"

#include "render/embedded.hpp"

namespace toplab::ui {
namespace {

void applySizes(ImGuiStyle& style) {
  style.FontSizeBase = kBodyText * kLinePerFontSize;
  style.WindowPadding = {12, 10};
  style.FramePadding = {10, (kControlHeight - style.FontSizeBase) / 2};
  style.ItemSpacing = {kGap, kGap};
  style.CellPadding = {7, 4};
  style.FrameRounding = style.GrabRounding = kCornerRadius;
  style.WindowRounding = style.PopupRounding = 10;
  style.ScrollbarSize = 10;
  style.DisabledAlpha = 0.45F;
}

}  // namespace

void loadFonts() {
  for (const char* name : {"Inter-Regular.otf", "Inter-SemiBold.otf"}) {
    const std::string_view bytes = embeddedAsset(name);
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(bytes.data()),
                                               static_cast<int>(bytes.size()), 0, &config);
  }
}

ImFont* fontOf(Weight weight) { return ImGui::GetIO().Fonts->Fonts[static_cast<int>(weight)]; }

void applyTheme(const Palette& palette) {
  ImGuiStyle& style = ImGui::GetStyle();
  applySizes(style);
  const auto paint = [&](Colour colour, std::initializer_list<ImGuiCol> parts) {
    for (const ImGuiCol part : parts)
      style.Colors[part] = ImGui::ColorConvertU32ToFloat4(ink(colour));
  };
  paint(palette.text, {ImGuiCol_Text});
  paint(palette.mutedText, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabActive});
  paint(palette.isDark ? palette.panel : palette.canvas, {ImGuiCol_PopupBg, ImGuiCol_WindowBg});
  paint(palette.border, {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_TableBorderStrong,
                         ImGuiCol_TableBorderLight});
  paint(palette.control, {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_TableHeaderBg});
  paint(palette.point, {ImGuiCol_ScrollbarGrab, ImGuiCol_ScrollbarGrabHovered});
  paint(palette.accent, {ImGuiCol_NavCursor, ImGuiCol_CheckMark});
  paint(palette.accent.faded(0.14),
        {ImGuiCol_Header, ImGuiCol_HeaderActive, ImGuiCol_HeaderHovered});
  paint(palette.text.faded(0.03), {ImGuiCol_TableRowBgAlt});
  paint(Colour{}.faded(0.45), {ImGuiCol_ModalWindowDimBg});
  paint(Colour{}.faded(0), {ImGuiCol_ScrollbarBg, ImGuiCol_ChildBg});
}

}  // namespace toplab::ui
