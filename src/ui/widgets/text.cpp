#include "ui/widgets/text.hpp"

#include <algorithm>

#include "app/shell/touch_words.hpp"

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

void builtInParagraph(std::string_view words, Colour colour, float room) {
  const std::string shown = withNumbersKeptWhole(words, room);
  ImGui::PushStyleColor(ImGuiCol_Text,
                        IM_COL32(colour.red, colour.green, colour.blue, colour.alpha));
  ImGui::TextUnformatted(shown.data(), shown.data() + shown.size());
  ImGui::PopStyleColor();
}

void foreignParagraph(std::string_view words, Colour colour, float room) {
  const std::vector<std::string_view> lines = wrappedLines(words, room, textWidth);
  ImVec2 size(0, ImGui::GetFontSize() * static_cast<float>(lines.size()));
  for (const std::string_view line : lines) size.x = std::max(size.x, textWidth(line));
  ImGui::Dummy(size);
  if (!ImGui::IsItemVisible()) return;
  ImVec2 place = ImGui::GetItemRectMin();
  for (const std::string_view line : lines) {
    context().browserText.draw(*ImGui::GetWindowDrawList(), place, ink(colour), line);
    place.y += ImGui::GetFontSize();
  }
}

void centredParagraph(std::string_view words, Colour colour, float size, Weight weight) {
  const FontScope font(size, weight);
  const float room = std::min(ImGui::GetContentRegionAvail().x - 2 * kPanelPadding, 420.0F);
  for (const std::string_view line : wrappedLines(words, room, textWidth)) {
    ImGui::Dummy({ImGui::GetContentRegionAvail().x, ImGui::GetFontSize() - 4});
    drawLabel({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()}, line, colour);
  }
  listWidget(words, Role::Text);
}

}  // namespace

void text(std::string_view words) { text(words, palette().text); }

void text(std::string_view words, Colour colour, float size, Weight weight) {
  const FontScope font(size, weight);
  const bool needsWrapping = ImGui::GetCurrentWindow()->DC.TextWrapPos < 0;
  if (needsWrapping) ImGui::PushTextWrapPos();
  const ImGuiWindowTempData& layout = ImGui::GetCurrentWindow()->DC;
  const float room = ImGui::CalcWrapWidthForPos(layout.CursorPos, layout.TextWrapPos);
  (BrowserText::isBuiltIn(words) ? builtInParagraph : foreignParagraph)(words, colour, room);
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
  if (!isByTouch() && ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled)) tooltip(words);
}

std::string forPointer(std::string_view advice) {
  return seemsTouchScreen() ? inTouchWords(advice) : std::string(advice);
}

float wrappedHeight(std::string_view words, float room) {
  return ImGui::GetFontSize() * static_cast<float>(wrappedLines(words, room, textWidth).size());
}

float textWidth(std::string_view words) {
  if (!BrowserText::isBuiltIn(words)) return context().browserText.widthOf(words);
  return ImGui::CalcTextSize(words.data(), words.data() + words.size()).x;
}

void drawLabel(const ImRect& area, std::string_view words, Colour colour, float alignment) {
  if (words.empty() || area.GetWidth() <= 0) return;
  const std::string shown = textWidth(words) > area.GetWidth() + 1
                                ? withEllipsis(words, area.GetWidth(), textWidth)
                                : std::string(words);
  const ImVec2 spare = area.GetSize() - ImVec2(textWidth(shown), ImGui::GetFontSize());
  const ImVec2 place = area.Min + spare * ImVec2(alignment, 0.5F) + ImVec2(0, 0.5F);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (BrowserText::isBuiltIn(shown)) {
    list.AddText(place, ink(colour), shown.data(), shown.data() + shown.size());
  } else if (area.Overlaps({list.GetClipRectMin(), list.GetClipRectMax()})) {
    context().browserText.draw(list, place, ink(colour), shown);
  }
}

}  // namespace toplab::ui
