#include "ui/widgets/rule_fields.hpp"

#include "app/edit/typed_time.hpp"
#include "io/text/time_of_day.hpp"
#include "model/units.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

// What was typed, once it is finished and differs from what was shown.
std::optional<std::string> finishedText(std::string_view label, std::string shown, float width,
                                        std::string_view placeholder) {
  if (!textField(label, shown, width, placeholder) || !context().textEdit.isFinished) return {};
  return shown;
}

}  // namespace

bool demandSwitches(Demand& demand, float width, float height) {
  const Demand before = demand;
  for (const Demand own : {Demand::Required, Demand::Excluded}) {
    const bool isOn = before == own, isFirst = own == Demand::Required;
    if (!isFirst) ImGui::SameLine();
    const std::string label = isFirst ? "Require" : "Exclude";
    const Hit hit = hitArea(label, {width, height}, Role::Switch, isOn ? "on" : "off");
    fillControl(hit, isOn ? palette().accent : palette().control);
    drawLabel(hit.area, isOn ? label + 'd' : label, isOn ? palette().onAccent : palette().text);
    if (hit.isPressed) demand = isOn ? Demand::Optional : own;
  }
  return demand != before;
}

bool timeCell(std::string_view label, std::optional<double>& time, const InstanceData& data,
              float width) {
  const bool isMixed = time && std::isnan(*time);
  const auto typed = finishedText(label, time && !isMixed ? timeText(data, *time) : "", width,
                                  isMixed ? "mixed" : "–");
  return typed && context().notices->attempt([&] { time = typedTime(label, *typed, data); });
}

bool departureField(double& hour, const InstanceData& data, float width) {
  constexpr float kStepWidth = 26, kClockWidth = 62;
  constexpr double kStepsAnHour = 4;
  const double before = hour;
  const auto step = [&](std::string_view label, std::string_view symbol, double steps) {
    const Hit hit = hitArea(label, {kStepWidth, kControlHeight});
    fillControl(hit, palette().control);
    drawLabel(hit.area, symbol, palette().text);
    if (hit.isPressed && steps >= 0 && steps < 24 * kStepsAnHour) hour = steps / kStepsAnHour;
  };
  ImGui::BeginGroup();
  fieldCaption("Departure", width);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::GetWindowDrawList()->AddRectFilled(corner, corner + ImVec2(width, kControlHeight),
                                            ink(palette().control), kCornerRadius);
  step("Departure: earlier", "−", std::ceil(before * kStepsAnHour) - 1);
  const float gap = std::max(0.0F, width - 2 * kStepWidth - kClockWidth) / 2;
  ImGui::SameLine(0, gap);
  if (const auto typed = finishedText("Departure", timeText(data, 0), kClockWidth, "–")) {
    context().notices->attempt([&] { hour = parseDeparture(*typed); });
  }
  ImGui::SameLine(0, gap);
  step("Departure: later", "+", std::floor(before * kStepsAnHour) + 1);
  ImGui::EndGroup();
  return hour != before;
}

}  // namespace toplab::ui
