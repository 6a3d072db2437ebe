#include "io/read_instance.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "io/formats/read_content.hpp"
#include "io/matrix/join_matrix.hpp"
#include "io/rule_options.hpp"
#include "io/text/decode.hpp"
#include "io/text/scan.hpp"
#include "io/units/mixed_units.hpp"
#include "io/units/settle_units.hpp"
#include "io/units/settle_windows.hpp"
#include "io/units/window_unit.hpp"
#include "io/write/command_words.hpp"
#include "model/error.hpp"
#include "model/opening_hours.hpp"
#include "model/shortest_ways.hpp"

namespace toplab {
namespace {

bool isAnswered(Topic topic, const ReadOptions& options) {
  switch (topic) {
    case Topic::Budget:
      return options.tmax.has_value();
    case Topic::Vehicles:
      return options.vehicles.has_value();
    case Topic::Depots:
      return options.end || options.endsAnywhere;
    case Topic::Columns:
      return !options.columns.empty();
    case Topic::Speed:
      return options.speed.has_value();
    case Topic::DecimalMark:
      return options.decimalMark.has_value();
    case Topic::Sheet:
      return !options.sheet.empty();
    case Topic::VisitUnit:
      return options.units.visits != MeasureUnit::Unknown;
    case Topic::MatrixUnit:
      return options.units.matrix != MeasureUnit::Unknown;
    case Topic::BudgetUnit:
      return options.units.budget != MeasureUnit::Unknown;
    case Topic::Departure:
      return options.departure.has_value();
    case Topic::WindowUnit:
      return options.windowUnit != WindowUnit::Unknown;
  }
  return false;
}

/// Of an instance whose budget is 0. Infinite where no route can visit the point.
double shortestRouteThrough(const Instance& instance, int point) {
  if (!instance.hasRules() || instance.isDepot(point))
    return instance.cost(instance.start(), point) + instance.cost(point, instance.end());
  const double start =
      std::max(instance.ways().earliestArrival(point), instance.window(point).open);
  if (start > instance.window(point).limit) return HUGE_VAL;
  return start + instance.duration(point) - instance.ways().latestLeave(point);
}

/// The smallest budget of two significant digits that brings every point within reach.
double budgetToReachAll(const Instance& instance) {
  double longest = 0;
  for (int point = 0; point < instance.size(); ++point) {
    const double trip = shortestRouteThrough(instance, point);
    if (trip < HUGE_VAL) longest = std::max(longest, trip);
  }
  if (longest < 1e-9 || longest > 1e14) return 1;
  double scale = 1;
  while (longest * scale < 10) scale *= 10;
  double step = 1;
  while (longest / step >= 100) step *= 10;
  return std::ceil(longest * scale / step) * step / scale;
}

/// A depot is no visit.
void settleRulesOfDepots(InstanceData& data, Reading& reading) {
  for (const int depot : {data.start, data.end}) {
    if (depot < 0 || depot >= std::ssize(data.points)) continue;
    Point& point = data.points[depot];
    const bool isLeftTooEarly = depot == data.start && point.open > 0;
    const bool isReachedTooLate =
        depot == data.end && !data.endsAnywhere && point.close < data.tmax;
    if (isLeftTooEarly || isReachedTooLate) {
      reading.warnings.push_back(
          fmt::format("Point {} is a depot, so its window is not used: routes leave at 0, and keep "
                      "to the budget.",
                      depot + 1));
    }
    if (!reading.table.columns.empty()) point.required = point.excluded = false;
  }
}

void applyFleetOptions(InstanceData& data, const ReadOptions& options) {
  data.vehicles = options.vehicles.value_or(data.vehicles);
  data.tmax = options.tmax.value_or(data.tmax);
  if (options.start && data.start == data.end) data.end = *options.start;
  data.start = options.start.value_or(data.start);
  data.endsAnywhere = options.endsAnywhere || (data.endsAnywhere && !options.end);
  data.end = data.endsAnywhere ? data.start : options.end.value_or(data.end);
  data.speed = options.speed.value_or(data.speed);
  if (options.speed == 0.0) data.departure.reset();
}

void settle(InstanceData data, std::string_view fileName, const ReadOptions& options,
            Reading& reading) {
  applyFleetOptions(data, options);
  chooseWindowUnit(data, options, reading);
  settleUnits(data, options, reading);
  settleWindows(data, options, reading);
  settleRulesOfDepots(data, reading);
  applyRuleOptions(data, options);
  std::erase_if(reading.questions,
                [&](const Question& question) { return isAnswered(question.topic, options); });
  if (reading.asks(Topic::Budget)) {
    constexpr double kUsualDay = 8;
    data.tmax = std::max(budgetToReachAll(Instance(data)), data.departure ? kUsualDay : 0);
  }
  noteFileSource(data, fileName, options, reading);
  reading.instance = makeInstance(std::move(data));
  // Our own documents define their units.
  if (reading.format == "TOP Lab JSON" && !options.speed) return;
  if (std::string hint = whyUnitsReachNothing(*reading.instance); !hint.empty())
    reading.warnings.push_back(std::move(hint));
}

void readInto(Reading& reading, std::string_view bytes, std::string_view fileName,
              const ReadOptions& options) {
  FileContent content = readContent(bytes, fileName, options, reading);
  if (content.data.name.empty()) content.data.name = nameFromPath(fileName);
  if (!options.matrix.empty()) joinMatrix(content.data, options, reading);
  settle(std::move(content.data), fileName, options, reading);
  if (content.solutions) reading.solutions = content.solutions(*reading.instance);
}

}  // namespace

Reading proposeReading(std::string_view bytes, std::string_view fileName,
                       const ReadOptions& options) {
  Reading reading;
  try {
    readInto(reading, bytes, fileName, options);
  } catch (const InputError& error) {
    reading.fault = error.what();
    reading.instance = nullptr;
  }
  return reading;
}

InstancePtr readInstance(std::string_view bytes, std::string_view fileName,
                         const ReadOptions& options) {
  const Reading reading = proposeReading(bytes, fileName, options);
  if (!reading.instance) throw InputError(reading.fault);
  if (reading.asks(Topic::Budget)) throw InputError("The file gives no budget (tmax).");
  return reading.instance;
}

InstanceData withOptions(InstanceData data, const ReadOptions& options) {
  applyFleetOptions(data, options);
  if (options.departure) setDeparture(data, options.departure);
  applyRuleOptions(data, options);
  return data;
}

std::string nameFromPath(std::string_view path) {
  constexpr std::array kExtensions{".gz",    ".txt",     ".csv", ".tsv", ".tab", ".dat", ".json",
                                   ".oplib", ".op",      ".top", ".tsp", ".vrp", ".sol", ".tour",
                                   ".xlsx",  ".geojson", ".gpx", ".kml", ".kmz", ".xml"};
  std::string_view name = path.substr(path.find_last_of("/\\") + 1);
  const std::string lower = lowerCase(name);
  for (const std::string_view extension : kExtensions) {
    if (!std::string_view(lower).substr(0, name.size()).ends_with(extension)) continue;
    name.remove_suffix(extension.size());
    if (extension != ".gz") break;
  }
  return name.empty() || name == "-" ? "instance" : toUtf8(name);
}

}  // namespace toplab
