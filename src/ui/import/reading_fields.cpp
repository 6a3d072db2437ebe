#include "ui/import/reading_fields.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "chart/ticks.hpp"
#include "io/text/quantity.hpp"
#include "io/units/settle_units.hpp"
#include "model/limits.hpp"
#include "model/units.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/rule_fields.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

void drawFleetFields(ImportPreview& preview, InstanceData shown) {
  const float half = shareOfLine(2);
  if (numberField("Vehicles", shown.vehicles, {1, kMaxVehicles}, half)) {
    preview.answer([&](ReadOptions& options) { options.vehicles = shown.vehicles; });
  }
  ImGui::SameLine();
  const std::string unit =
      preview.reading().instance ? budgetUnitOf(preview.reading()) : std::string(budgetUnit(shown));
  const Range budgets{0, kMaxMagnitude, shown.tmax > 0 ? roundStep(shown.tmax / 20) : 1,
                      shown.speed > 0};
  if (numberField(unit.empty() ? "Budget" : fmt::format("Budget in{}", unit), shown.tmax, budgets,
                  half)) {
    preview.answer([&](ReadOptions& options) { options.tmax = shown.tmax; });
  }
}

void drawDepotFields(ImportPreview& preview, const Instance& shown) {
  const float half = shareOfLine(2);
  const Range points{1, static_cast<double>(shown.size())};
  int start = shown.start() + 1, end = shown.end() + 1;
  bool changed = numberField("Start at point", start, points, half);
  if (changed && shown.start() == shown.end()) end = start;
  ImGui::SameLine();
  if (shown.endsAnywhere()) {
    int returns = 0;
    if (dropdown("End", {"Anywhere", "At the start"}, returns, half) && returns == 1)
      preview.answer([&](ReadOptions& options) { options.end = shown.start(); });
    if (changed) preview.answer([&](ReadOptions& options) { options.start = start - 1; });
    return;
  }
  changed |= numberField("End at point", end, points, half);
  if (!changed) return;
  preview.answer([&](ReadOptions& options) {
    options.start = start - 1;
    options.end = end - 1;
  });
}

/// Lists the `offered` units, and before them the current one if it is another.
bool unitDropdown(std::string_view label, std::vector<MeasureUnit> offered, MeasureUnit& unit,
                  float width) {
  if (std::ranges::count(offered, unit) == 0) offered.insert(offered.begin(), unit);
  Labels labels;
  for (const MeasureUnit each : offered)
    labels.emplace_back(each == MeasureUnit::Unknown ? "not stated" : unitName(each));
  int chosen = static_cast<int>(std::ranges::find(offered, unit) - offered.begin());
  const bool changed = dropdown(label, labels, chosen, width);
  unit = offered[chosen];
  return changed;
}

void drawTimeUnitField(ImportPreview& preview, std::string_view label,
                       MeasureUnit MeasureUnits::* which, float width) {
  using enum MeasureUnit;
  MeasureUnit unit = preview.reading().units.*which;
  if (unitDropdown(label, {Seconds, Minutes, Hours}, unit, width))
    preview.answer([&](ReadOptions& options) { options.units.*which = unit; });
}

void drawSpeedField(ImportPreview& preview, double speed, float width) {
  const MeasureUnit unit = preview.reading().units.matrix;
  const bool isMetric = preview.hasMatrix()
                            ? unit == MeasureUnit::Metres || unit == MeasureUnit::Kilometres
                            : preview.isInDegrees();
  if (numberField(isMetric ? "Speed in km/h, or 0" : "Speed, or 0", speed, {0, kMaxMagnitude, 1},
                  width))
    preview.answer([&](ReadOptions& options) { options.speed = speed; });
  hint("With a speed the budget is in hours. With 0 it is a distance.");
}

void drawTravelFields(ImportPreview& preview) {
  using enum MeasureUnit;
  const float half = shareOfLine(2);
  if (preview.hasMatrix()) {
    MeasureUnit unit = preview.reading().units.matrix;
    if (unitDropdown("Matrix is in", {Seconds, Minutes, Hours, Metres, Kilometres}, unit, half))
      preview.setMatrixUnit(unit);
  } else {
    int isInDegrees = preview.isInDegrees();
    if (dropdown("Places are", {"x and y", "Degrees"}, isInDegrees, half))
      preview.setDegrees(isInDegrees == 1);
  }
  const InstancePtr shown = preview.lastInstance();
  if (!shown) return;
  ImGui::SameLine();
  if (isTimeUnit(preview.reading().units.matrix)) {
    drawTimeUnitField(preview, "Budget is in", &MeasureUnits::budget, half);
  } else {
    drawSpeedField(preview, shown->data().speed, half);
  }
}

void drawNumberStyleFields(ImportPreview& preview) {
  if (preview.hasAsked(Topic::VisitUnit))
    drawTimeUnitField(preview, "Visits are in", &MeasureUnits::visits, kFill);
  int isComma = preview.options().decimalMark.value_or(preview.reading().table.decimalMark) == ',';
  if (preview.hasAsked(Topic::DecimalMark) &&
      dropdown("Decimal mark", {"Point: 1,250.5", "Comma: 1.250,5"}, isComma)) {
    preview.answer([&](ReadOptions& options) { options.decimalMark = isComma ? ',' : '.'; });
  }
}

void drawWindowFields(ImportPreview& preview, const Instance& shown) {
  const StatedWindows& windows = preview.reading().windows;
  if (preview.hasAsked(Topic::WindowUnit)) {
    const WindowUnit unit = preview.options().windowUnit == WindowUnit::Unknown
                                ? windows.unit
                                : preview.options().windowUnit;
    int chosen = std::max(static_cast<int>(unit) - 1, 0);
    if (dropdown("Windows are",
                 {"Times of day", "In the budget's unit", "Seconds from the start",
                  "Minutes from the start", "Hours from the start"},
                 chosen)) {
      preview.answer([&](ReadOptions& options) {
        options.windowUnit = static_cast<WindowUnit>(chosen + 1);
        options.departure.reset();
      });
    }
  }
  std::optional<double> hour = shown.data().departure ? shown.data().departure : windows.departure;
  if (!hour) return;
  const bool hasVisits = hasVisitsInWindows(shown);
  const float width = shareOfLine(hasVisits ? 2 : 1);
  if (departureField(*hour, {.speed = 1, .departure = hour}, width))
    preview.answer([&](ReadOptions& options) { options.departure = hour; });
  if (!hasVisits) return;
  ImGui::SameLine();
  int ends = preview.options().endsVisitsByClose;
  if (dropdown("By closing time", {"Visits start", "Visits end"}, ends, width))
    preview.answer([&](ReadOptions& options) { options.endsVisitsByClose = ends == 1; });
  hint("A visit that only has to start by then may run past it.");
}

void drawNameAndSheet(ImportPreview& preview) {
  const Labels sheets = preview.reading().sheets;
  const float width = shareOfLine(sheets.size() > 1 ? 2 : 1);
  ImGui::BeginGroup();
  fieldCaption("Name", width);
  textField("Name of the instance", preview.name, width);
  ImGui::EndGroup();
  if (sheets.size() < 2) return;
  ImGui::SameLine();
  int chosen = static_cast<int>(
      (std::ranges::find(sheets, preview.reading().sheet) - sheets.begin()) % sheets.size());
  if (dropdown("Sheet", sheets, chosen, width)) preview.setSheet(sheets[chosen]);
}

}  // namespace

bool hasVisitsInWindows(const Instance& instance) {
  return instance.hasWindows() &&
         std::ranges::any_of(instance.data().points,
                             [](const Point& point) { return point.duration > 0; });
}

void drawImportFields(ImportPreview& preview) {
  drawNameAndSheet(preview);
  bool usesOwnMatrix = preview.hasMatrix();
  if (preview.offersOwnMatrix() && checkbox("Take the trips from the matrix sheet", usesOwnMatrix))
    preview.useOwnMatrix(usesOwnMatrix);
  if (!preview.reading().table.columns.empty() || preview.hasMatrix()) drawTravelFields(preview);
  drawNumberStyleFields(preview);
  if (const InstancePtr shown = preview.lastInstance()) {
    drawFleetFields(preview, {.vehicles = shown->vehicles(),
                              .tmax = shown->tmax(),
                              .metric = shown->metric(),
                              .speed = shown->data().speed});
    drawWindowFields(preview, *shown);
    drawDepotFields(preview, *shown);
  }
}

}  // namespace toplab::ui
