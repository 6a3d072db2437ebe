#include "ui/widgets/text.hpp"

#include <algorithm>

namespace toplab::ui {
namespace {

constexpr float kTooltipWidth = 300;

// Dear ImGui may wrap after any full stop or comma, even in "3.37". This breaks such a line at the
// space before.
std::string withNumbersKeptWhole(std::string_view words, float room) {
  std::string kept(words);
  const char* const begin = kept.data();
  for (size_t line = 0; line < kept.size();) {
    const size_t wrap = ImGui::GetFont()->CalcWordWrapPosition(ImGui::GetFontSize(), begin + line,
                                                               begin + kept.size(), room) -
                        begin;
    if (wrap <= line || wrap >= kept.size()) break;
    const size_t gap = kept.find_last_of(" \n", wrap);
    const bool hasGap = gap != std::string::npos && gap > line;
    if (hasGap && gap < wrap) kept[gap] = '\n';
    line = hasGap ? gap + 1 : wrap;
  }
  return kept;
}

void centredParagraph(std::string_view words, Colour colour, float size, Weight weight) {
  const FontScope font(size, weight);
  const float room = std::min(ImGui::GetContentRegionAvail().x - 2 * kPanelPadding, 420.0F);
  const char* const end = words.data() + words.size();
  for (const char* line = words.data(); line < end;) {
    const char* lineEnd = std::max(
        line + 1, ImGui::GetFont()->CalcWordWrapPosition(ImGui::GetFontSize(), line, end, room));
    ImGui::Dummy({ImGui::GetContentRegionAvail().x, ImGui::GetFontSize() - 4});
    drawLabel({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()}, {line, lineEnd}, colour);
    for (line = lineEnd; line < end && *line == ' ';) ++line;
  }
  listWidget(words, Role::Text);
}

}  // namespace

void text(std::string_view words) { text(words, palette().text); }

void text(std::string_view words, Colour colour, float size, Weight weight) {
  const FontScope font(size, weight);
  const bool needsWrapping = ImGui::GetCurrentWindow()->DC.TextWrapPos < 0;
  if (needsWrapping) ImGui::PushTextWrapPos();
  ImGui::PushStyleColor(ImGuiCol_Text,
                        IM_COL32(colour.red, colour.green, colour.blue, colour.alpha));
  const ImGuiWindowTempData& layout = ImGui::GetCurrentWindow()->DC;
  const std::string shown =
      withNumbersKeptWhole(words, ImGui::CalcWrapWidthForPos(layout.CursorPos, layout.TextWrapPos));
  ImGui::TextUnformatted(shown.data(), shown.data() + shown.size());
  ImGui::PopStyleColor();
  listWidget(words, weight == Weight::Bold && size <= kTitleText ? Role::Heading : Role::Text);
  if (needsWrapping) ImGui::PopTextWrapPos();
}

void caption(std::string_view words) { text(words, palette().mutedText, kSmallText); }

void title(std::string_view words) { text(words, palette().text, kTitleText, Weight::Bold); }

void heading(std::string_view words) {
  if (ImGui::GetCursorScreenPos().y > ImGui::GetCurrentWindow()->DC.CursorStartPos.y) {
    ImGui::Dummy({0, 2});
  }
  text(words, palette().text, kBodyText, Weight::Bold);
}

void fieldCaption(std::string_view words, float width) {
  const FontScope font(kSmallText);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 3);
  ImGui::Dummy({width, ImGui::GetFontSize()});
  ImGui::PopStyleVar();
  drawLabel({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()}, words, palette().mutedText, 0);
}

void statRow(std::string_view name, std::string_view value) {
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, ImGui::GetFontSize()});
  ImRect area(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  listWidget(std::string(name).append(": ").append(value), Role::Text);
  drawLabel(area, value, palette().text, 1);
  area.Max.x -= textWidth(value) + kGap;
  drawLabel(area, name, palette().mutedText, 0);
}

void emptyState(std::string_view headline, std::string_view advice) {
  ImGui::Dummy({0, std::max(0.0F, ImGui::GetContentRegionAvail().y / 2 - 60)});
  centredParagraph(headline, palette().text, kTitleText, Weight::Bold);
  ImGui::Spacing();
  centredParagraph(advice, palette().mutedText, kBodyText, Weight::Regular);
}

void tooltip(std::string_view words) {
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {12, 9});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 3});
  if (ImGui::BeginTooltip()) {
    ImGui::PushTextWrapPos(kTooltipWidth);
    const size_t firstBreak = words.find('\n');
    const bool hasHeadline = firstBreak != std::string_view::npos;
    if (hasHeadline) text(words.substr(0, firstBreak), palette().text, 14, Weight::Bold);
    text(hasHeadline ? words.substr(firstBreak + 1) : words, palette().text, 14);
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
  }
  ImGui::PopStyleVar(2);
}

void hint(std::string_view words) {
  const bool isByTouch = ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen;
  if (!isByTouch && ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled)) tooltip(words);
}

float textWidth(std::string_view words) {
  return ImGui::CalcTextSize(words.data(), words.data() + words.size()).x;
}

void drawLabel(const ImRect& area, std::string_view words, Colour colour, float alignment) {
  if (words.empty() || area.GetWidth() <= 0) return;
  std::string shown(words);
  if (textWidth(shown) > area.GetWidth() + 1) {
    const char* rest = nullptr;
    ImGui::GetFont()->CalcTextSizeA(ImGui::GetFontSize(), area.GetWidth() - textWidth("…"), 0,
                                    words.data(), words.data() + words.size(), &rest);
    shown = std::string(words.substr(0, rest - words.data())) + "…";
  }
  const ImVec2 spare = area.GetSize() - ImVec2(textWidth(shown), ImGui::GetFontSize());
  ImGui::GetWindowDrawList()->AddText(area.Min + spare * ImVec2(alignment, 0.5F) + ImVec2(0, 0.5F),
                                      ink(colour), shown.data(), shown.data() + shown.size());
}

}  // namespace toplab::ui
