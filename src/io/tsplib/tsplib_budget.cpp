#include "io/tsplib/tsplib_budget.hpp"

#include <algorithm>

#include "io/text/number.hpp"
#include "io/units/depot_window.hpp"

namespace toplab {

void readTsplibBudget(const TsplibFile& file, InstanceData& data, Reading& reading) {
  const auto amountOf = [&](const char* keyword) -> std::optional<double> {
    const std::optional<TextLine> entry = file.find(lowerCase(keyword));
    if (!entry) return std::nullopt;
    return requireAmount(entry->text, entry->number, keyword);
  };
  std::optional<double> limit;
  // CVRPLIB's DISTANCE counts service times, in spite of its name.
  for (const char* keyword : {"COST_LIMIT", "TMAX", "VEHICLES_MAX_DURATION", "DISTANCE"}) {
    if (!limit) limit = amountOf(keyword);
  }
  const bool hasWindows = file.has("time_window_section");
  const double day = takeDepotWindow(data, reading.warnings);
  if (hasWindows && limit && *limit < day) {
    reading.warnings.emplace_back(
        "Routes leave when the depot opens, so all waiting counts against the limit. Some solvers "
        "let them leave later.");
  }
  if (day < limit.value_or(HUGE_VAL)) limit = day;
  const std::optional<double> distance = amountOf("VEHICLES_MAX_DISTANCE");
  const bool hasVisits =
      std::ranges::any_of(data.points, [](const Point& point) { return point.duration > 0; });
  if (distance && (!limit || *distance < *limit)) {
    if ((hasVisits && limit) || hasWindows) {
      refuseProblem(file.find("vehicles_max_distance")->number, "two budgets",
                    "it limits both the distance and the duration of a route");
    }
    if (hasVisits) {
      const bool isSection = file.has("service_time_section");
      reading.ignored.push_back(file.partOf(isSection ? "service_time_section" : "service_time"));
      reading.ignored.back().reason = "VEHICLES_MAX_DISTANCE limits only the distance";
      for (Point& point : data.points) point.duration = 0;
    }
    limit = distance;
  }
  data.tmax = limit.value_or(0);
  if (!limit)
    reading.questions.push_back({Topic::Budget, "The file gives no budget (COST_LIMIT)."});
}

}  // namespace toplab
