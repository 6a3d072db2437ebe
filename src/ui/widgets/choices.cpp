#include "ui/widgets/choices.hpp"

#include <utility>

#include "ui/imgui_versions.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

Hit optionRow(std::string_view label, bool isChosen, std::string_view note, ImVec2 size,
              float indent) {
  const Hit hit = hitArea(label, size, Role::Option, isChosen ? "on" : "off");
  listWidget(note, Role::Text);
  if (!hit.isVisible) return hit;
  fillControl(hit, palette().accent.faded(isChosen ? 0.13 : 0));
  ImRect words(hit.area.Min + ImVec2(indent, 0), hit.area.Max - ImVec2(kGap, 0));
  drawLabel(words, label, palette().text, 0);
  words.Min.x += textWidth(label) + kGap;
  const FontScope font(kSmallText);
  drawLabel(words, note, palette().mutedText, 1);
  return hit;
}

}  // namespace

float segmentedWidth(const Labels& options) {
  float width = 0;
  for (const std::string& option : options) width += buttonWidth(option);
  return width;
}

bool segmented(const Labels& options, int& chosen, float width) {
  if (width < 0) width = ImGui::GetContentRegionAvail().x;
  const float padding = (width - segmentedWidth(options)) / static_cast<float>(options.size());
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(corner, corner + ImVec2(width, kControlHeight), ink(palette().control),
                     kCornerRadius);
  const int before = chosen;
  ImGui::BeginGroup();
  for (int index = 0; index < static_cast<int>(options.size()); ++index) {
    if (index > 0) ImGui::SameLine(0, 0);
    const bool isChosen = index == before;
    const Hit hit = hitArea(options[index], {buttonWidth(options[index]) + padding, kControlHeight},
                            Role::Option, isChosen ? "on" : "off");
    if (isChosen) {
      const Colour raised =
          palette().isDark ? mix(palette().control, palette().text, 0.16) : palette().canvas;
      list.AddRectFilled(hit.area.Min + ImVec2(2, 2), hit.area.Max - ImVec2(2, 2), ink(raised),
                         kCornerRadius - 1);
    }
    drawLabel(hit.area, options[index],
              isChosen || hit.isHovered ? palette().text : palette().mutedText);
    if (hit.isPressed) chosen = index;
  }
  ImGui::EndGroup();
  return chosen != before;
}

Hit dropdownField(std::string_view label, std::string_view value, float width) {
  const Hit hit = hitArea(label, {width, kControlHeight}, Role::Button, std::string(value));
  fillControl(hit, palette().control);
  drawLabel({hit.area.Min + ImVec2(10, 0), hit.area.Max - ImVec2(28, 0)}, value, palette().text, 0);
  drawChevron({hit.area.Max.x - 16, hit.area.GetCenter().y});
  return hit;
}

bool dropdown(std::string_view label, const Labels& options, int& chosen, float width) {
  const int before = chosen;
  if (width < 0) width = ImGui::GetContentRegionAvail().x;
  ImGui::BeginGroup();
  fieldCaption(label, width);
  const bool isListed = chosen >= 0 && chosen < static_cast<int>(options.size());
  const Hit hit = dropdownField(label, isListed ? options[chosen] : "", width);
  for (const std::string& option : options) width = std::max(width, buttonWidth(option) + 12);
  popupBelow(hit, width, [&] {
    for (int index = 0; index < static_cast<int>(options.size()); ++index) {
      ImGui::PushID(index);
      if (menuItem(options[index], index == before)) chosen = index;
      ImGui::PopID();
    }
  });
  ImGui::EndGroup();
  return chosen != before;
}

bool checkbox(std::string_view label, bool& isOn) {
  const float width = std::min(ImGui::GetContentRegionAvail().x, textWidth(label) + 28);
  const Hit hit = hitArea(label, {width, 26}, Role::Switch, isOn ? "on" : "off");
  if (hit.isPressed) isOn = !isOn;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 corner = hit.area.Min + ImVec2(0, 4);
  if (isOn) {
    list.AddRectFilled(corner, corner + ImVec2(18, 18), ink(palette().accent), 4);
    ImGui::RenderCheckMark(&list, corner + ImVec2(3.5F, 3.5F), ink(palette().onAccent), 11);
  } else {
    strokeRectangle(list, corner, corner + ImVec2(18, 18), ink(palette().mutedText), 4, 1.3F);
  }
  drawLabel({hit.area.Min + ImVec2(27, 0), hit.area.Max}, label, palette().text, 0);
  return hit.isPressed;
}

bool listRow(std::string_view label, bool isChosen, std::string_view note, float width) {
  return optionRow(label, isChosen, note, {width, kControlHeight - 2}, 10).isPressed;
}

bool radioRow(std::string_view label, bool isChosen, std::string_view note) {
  const Hit hit = optionRow(label, isChosen, note, {kFill, 30}, 30);
  const ImVec2 centre(hit.area.Min.x + 15, hit.area.GetCenter().y);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddCircle(centre, 7, ink(isChosen ? palette().accent : palette().mutedText), 24, 1.3F);
  if (isChosen) list.AddCircleFilled(centre, 3.6F, ink(palette().accent), 16);
  return hit.isPressed;
}

}  // namespace toplab::ui
