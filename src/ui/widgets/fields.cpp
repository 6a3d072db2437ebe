#include "ui/widgets/fields.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/units.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kStepperWidth = 30;

// Draws the field, and gives its edit while one is under way or has just finished.
const TextEdit* editableText(std::string_view label, const std::string& shown, float width,
                             bool isNumeric, std::string_view placeholder) {
  const Hit hit = hitArea(label, {width, kControlHeight}, Role::Field, shown);
  TextEdit& edit = context().textEdit;
  if (hit.isPressed) edit = {hit.id, hit.area, std::string(label), shown, isNumeric};
  if (hit.isVisible) {
    fillControl(hit, palette().control);
    const ImVec2 inset(isNumeric ? 2 : 10, 0);
    drawLabel({hit.area.Min + inset, hit.area.Max - inset}, shown.empty() ? placeholder : shown,
              shown.empty() ? palette().mutedText : palette().text, isNumeric ? 0.5F : 0);
  }
  if (edit.field == 0 || edit.field != hit.id) return nullptr;
  edit.area = hit.area;
  edit.wasDrawn = true;
  return &edit;
}

// Stepping by 0.1 would otherwise show its way to 0.30000000000000004.
double withoutRoundingNoise(double value) {
  if (value == std::floor(value)) return value;
  return std::strtod(fmt::format("{:.13g}", value).c_str(), nullptr);
}

bool stepButton(std::string_view label, int direction, double& value, Range range) {
  const double next =
      std::clamp(withoutRoundingNoise(value + direction * range.step), range.least, range.most);
  const Hit hit = hitArea(fmt::format("{}: {}", label, direction < 0 ? "less" : "more"),
                          {kStepperWidth, kControlHeight});
  fillControl(hit, palette().control);
  drawLabel(hit.area, direction < 0 ? "−" : "+", next == value ? palette().point : palette().text);
  if (!hit.isPressed || next == value) return false;
  value = next;
  return true;
}

}  // namespace

bool textField(std::string_view label, std::string& value, float width,
               std::string_view placeholder) {
  const TextEdit* edit =
      editableText(label, value, width, false, placeholder.empty() ? label : placeholder);
  if (!edit || edit->text == value) return false;
  value = edit->text;
  return true;
}

void selectableText(std::string_view label, const std::string& words, bool selectsNow) {
  constexpr size_t kMostShown = 2'500;
  editableText(label, words.substr(0, kMostShown), kFill, false, label);
  TextEdit& edit = context().textEdit;
  const ImGuiID field = ImGui::GetItemID();
  if (selectsNow) {
    edit = {field, {ImGui::GetItemRectMin(), ImGui::GetItemRectMax()}, std::string(label)};
    edit.wasDrawn = true;
  }
  if (edit.field == field) edit.text = words;
}

bool numberCell(std::string_view label, double& value, Range range, float width, bool isWhole) {
  std::string shown = std::isnan(value) ? "" : fmt::format("{}", value);
  // Such as 7:20, whose decimals would not fit.
  if (range.isHours && shown.size() > 8) shown = hoursAndMinutes(value);
  const TextEdit* edit = editableText(label, shown, width, true, "mixed");
  if (edit) context().textEdit.takesSigns = range.least < 0 || range.isHours;
  if (!edit || !edit->isFinished || edit->text == shown) return false;
  const double before = value;
  return context().notices->attempt([&] {
    value = typedNumber(label, edit->text, range, isWhole);
  }) && value != before;
}

bool numberField(std::string_view label, double& value, Range range, float width, bool isWhole) {
  if (width < 0) width = ImGui::GetContentRegionAvail().x;
  ImGui::BeginGroup();
  fieldCaption(label, width);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::GetWindowDrawList()->AddRectFilled(corner, corner + ImVec2(width, kControlHeight),
                                            ink(palette().control), kCornerRadius);
  bool changed = stepButton(label, -1, value, range);
  ImGui::SameLine(0, 0);
  changed |= numberCell(label, value, range, width - 2 * kStepperWidth, isWhole);
  ImGui::SameLine(0, 0);
  changed |= stepButton(label, 1, value, range);
  ImGui::EndGroup();
  return changed;
}

bool sliderTrack(std::string_view label, double& value, Range range, float width, float height) {
  constexpr float kKnob = 8;
  const double before = value, span = range.most - range.least;
  const Hit hit = hitArea(label, {width, height}, Role::Slider, fmt::format("{}", value));
  const float left = hit.area.Min.x + kKnob, length = hit.area.GetWidth() - 2 * kKnob;
  double wanted = value + range.step * arrowKeys(ImGuiKey_LeftArrow, ImGuiKey_RightArrow);
  if (hit.isHeld && ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
    context().dragOwner = hit.id;
    const double share = (ImGui::GetMousePos().x - left) / length;
    wanted = range.least + std::round(share * span / range.step) * range.step;
  }
  if (wanted != value) value = std::clamp(withoutRoundingNoise(wanted), range.least, range.most);

  const double share = span > 0 ? std::clamp((value - range.least) / span, 0.0, 1.0) : 0;
  const ImVec2 knob(left + length * static_cast<float>(share), hit.area.GetCenter().y);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled({hit.area.Min.x, knob.y - 2}, {hit.area.Max.x, knob.y + 2},
                     ink(palette().border), 2);
  list.AddRectFilled({hit.area.Min.x, knob.y - 2}, {knob.x, knob.y + 2}, ink(palette().accent), 2);
  list.AddCircleFilled(knob, kKnob, ink(palette().accent), 24);
  return value != before;
}

bool slider(std::string_view label, double& value, Range range) {
  fieldCaption(label, ImGui::GetContentRegionAvail().x);
  drawLabel({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()}, fmt::format("{}", value),
            palette().text, 1);
  return sliderTrack(label, value, range);
}

}  // namespace toplab::ui
