#include "ui/shell/instance_controls.hpp"

#include <fmt/core.h>

#include "chart/ticks.hpp"
#include "io/write/describe.hpp"
#include "model/limits.hpp"
#include "model/opening_hours.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/rule_fields.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void drawInstanceControls(Workspace& workspace) {
  int vehicles = workspace.instance()->vehicles();
  double tmax = workspace.instance()->tmax();
  const std::string_view unit = budgetUnit(workspace.instance()->data());
  const double usualBudget = workspace.original()->tmax();
  double step = usualBudget > 0 ? roundStep(usualBudget / 30) : 1;
  double speed = workspace.instance()->data().speed;
  if (speed > 0 && step < 1) step = 0.25;  // A quarter of an hour.

  const float half = shareOfLine(2);
  bool changed = numberField("Vehicles", vehicles, {1, kMaxVehicles}, half - 14);
  ImGui::SameLine();
  changed |= numberField(unit.empty() ? "Budget" : fmt::format("Budget in{}", unit), tmax,
                         {0, kMaxMagnitude, step, speed > 0}, half + 14);
  std::optional<double> departure = workspace.instance()->data().departure;
  if (departure) {
    changed |= departureField(*departure, workspace.instance()->data(), half - 14);
    ImGui::SameLine();
  }
  if (speed > 0) {
    const Metric metric = workspace.instance()->metric();
    // A matrix of minutes has a speed of 60.
    const char* label = metric == Metric::GreatCircle ? "Speed in km/h"
                        : metric == Metric::Matrix
                            ? (departure ? "Units an hour" : "Units of the matrix an hour")
                            : "Speed";
    changed |= numberField(label, speed, {0.1, kMaxMagnitude, speed < 10 ? 0.5 : 5},
                           departure ? half + 14 : kFill);
  }
  if (!changed) return;
  workspace.notices.attempt([&] {
    workspace.revise([&](Draft& draft) {
      draft.data.vehicles = vehicles;
      draft.data.tmax = tmax;
      draft.data.speed = speed;
      setDeparture(draft.data, departure);
    });
  });
}

}  // namespace toplab::ui
