#include "io/tsplib/read_oplib.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "io/formats/left_out.hpp"
#include "io/matrix/matrix_layout.hpp"
#include "io/text/number.hpp"
#include "io/tsplib/edge_weights.hpp"
#include "io/tsplib/node_rows.hpp"
#include "io/tsplib/tsplib_budget.hpp"
#include "io/tsplib/tsplib_file.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

void refuseOtherTsplibProblems(const TsplibFile& file) {
  struct Sign {
    const char* key;
    const char* feature;
  };
  for (const auto [key, feature] :
       {Sign{"vehicles_max_duration_section", "a budget for each vehicle"},
        Sign{"vehicles_max_distance_section", "a budget for each vehicle"},
        Sign{"capacity", "capacities"}, Sign{"demand_section", "capacities"},
        Sign{"capacity_section", "capacities"}, Sign{"linehaul_section", "capacities"},
        Sign{"backhaul_section", "capacities"}, Sign{"release_time_section", "release times"},
        Sign{"gtsp_set_section", "sets of points"},
        Sign{"pickup_and_delivery_section", "pickups and deliveries"},
        Sign{"fixed_edges_section", "fixed edges"}}) {
    if (const std::optional<TextLine> entry = file.find(key)) {
      refuseProblem(entry->number, feature, fmt::format("it has a {} entry", key));
    }
  }
  if (file.find("node_sequence_section") || file.find("tour_section")) {
    throw InputError("This is a solution, not an instance. Open its instance first.");
  }
}

Metric tsplibMetricOf(const TsplibFile& file) {
  const TextLine type = file.require("edge_weight_type", "its distances are unknown");
  if (lowerCase(type.text) == "exact_2d") return Metric::Euclidean;
  for (const TsplibMetric& known : kTsplibMetrics) {
    if (lowerCase(known.keyword) == lowerCase(type.text)) return known.metric;
  }
  failAtLine(
      type.number,
      fmt::format(
          "the distance type {} is not one of EUC_2D, CEIL_2D, EXACT_2D, ATT, GEO and EXPLICIT.",
          excerpt(type.text)));
}

void readNodePlaces(const TsplibFile& file, InstanceData& data, Reading& reading) {
  std::optional<TextLine> places = file.find("node_coord_section");
  if (data.metric == Metric::Matrix) {
    data.matrix = readEdgeWeights(file, data.points.size());
    if (!places) places = file.find("display_data_section");
    if (!places) {
      reading.warnings.emplace_back(layOutFromMatrix(data));
      return;
    }
  }
  if (!places) places = file.require("node_coord_section", "its points have no places");
  readNodeRows(*places, data.points, [](Point& point, std::string_view& values, int line) {
    point.x = requireNumber(takeWord(values), line, "x");
    point.y = requireNumber(takeWord(values), line, "y");
  });
}

int readTsplibDepot(const TsplibFile& file, int size, Reading& reading) {
  int depot = 0;
  forEachWord(file.find("depot_section").value_or(TextLine{}),
              [&](std::string_view word, int line) {
                if (word == "-1") return;
                if (depot != 0)
                  refuseProblem(line, "several sources", "it lists more than one depot");
                depot = requireCount(word, line, "the depot", size);
              });
  if (depot != 0) return depot - 1;
  reading.questions.push_back(
      {Topic::Depots, "The file names no depot. Routes start and end at point 1."});
  return 0;
}

const char* tsplibDialectOf(const TsplibFile& file) {
  if (file.has("node_score_section")) return "OPLib";
  if (file.has("prize_section")) return "VRPLIB";
  // An OPLib file that lacks its scores was cut short.
  const std::optional<TextLine> type = file.find("type");
  const bool isOrienteering =
      type ? isOneOf(lowerCase(type->text), "op top") : file.has("cost_limit");
  return isOrienteering ? "OPLib" : "TSPLIB";
}

void readTsplibScores(const TsplibFile& file, InstanceData& data, Reading& reading) {
  if (reading.format == "TSPLIB") {
    for (Point& point : data.points) point.score = 1;
    reading.warnings.emplace_back("The file gives no scores, so each point is worth 1.");
    return;
  }
  data.depotScoreCounts = reading.format == "OPLib";
  const char* key = data.depotScoreCounts ? "node_score_section" : "prize_section";
  readNodeRows(file.require(key, "its points have no scores"), data.points,
               [](Point& point, std::string_view& values, int line) {
                 point.score = requireAmount(takeWord(values), line, "the score");
               });
}

void readServiceTimes(const TsplibFile& file, InstanceData& data) {
  if (const std::optional<TextLine> durations = file.find("service_time_section")) {
    readNodeRows(*durations, data.points, [](Point& point, std::string_view& values, int line) {
      point.duration = requireAmount(takeWord(values), line, "the service time");
    });
  } else if (const std::optional<TextLine> forAll = file.find("service_time")) {
    const double duration = requireAmount(forAll->text, forAll->number, "SERVICE_TIME");
    for (Point& point : data.points) point.duration = duration;
    data.points[data.start].duration = 0;
  }
}

void readTimeWindows(const TsplibFile& file, InstanceData& data) {
  const std::optional<TextLine> section = file.find("time_window_section");
  if (!section) return;
  std::set<std::string_view> nodes;
  for (LineReader lines(section->text, section->number);
       std::optional<TextLine> line = lines.next();) {
    const std::string_view node = takeWord(line->text);
    int times = 0;
    while (parseNumber(takeWord(line->text))) ++times;
    if (times >= 4 || !nodes.insert(node).second)
      refuseProblem(line->number, "several windows for one point",
                    fmt::format("node {} has more than one", shortenedName(node)));
  }
  readNodeRows(*section, data.points, [](Point& point, std::string_view& values, int line) {
    point.open = requireAmount(takeWord(values), line, "the opening time");
    const std::string_view close = takeWord(values);
    point.close =
        lowerCase(close) == "inf" ? HUGE_VAL : requireAmount(close, line, "the closing time");
    if (point.close < point.open)
      failAtLine(line, fmt::format("the point closes at {}, before it opens at {}.", point.close,
                                   point.open));
  });
}

/// Where solvers of VRPLIB files would read the file otherwise.
void warnOfVrplibHabits(const InstanceData& data, Reading& reading) {
  for (size_t index = 0; index < data.points.size(); ++index) {
    if (index == data.start || data.points[index].score > 0) continue;
    reading.warnings.push_back(
        fmt::format("Point {} has a prize of 0. Some solvers take that as a duty to visit it; TOP "
                    "Lab does not.",
                    index + 1));
    break;
  }
  const auto hasFraction = [](const Point& point) { return point.x != std::floor(point.x); };
  if (data.metric == Metric::RoundedEuclidean && std::ranges::any_of(data.points, hasFraction)) {
    reading.warnings.emplace_back("EUC_2D rounds distances to whole numbers. EXACT_2D would not.");
  }
}

}  // namespace

InstanceData readOplib(std::string_view text, Reading& reading) {
  const TsplibFile file(text);
  reading.format = tsplibDialectOf(file);
  refuseOtherTsplibProblems(file);
  const TextLine dimension = file.require("dimension", "its number of points is unknown");
  const int size = requireCount(dimension.text, dimension.number, "DIMENSION", kMaxPoints);
  InstanceData data{.points = std::vector<Point>(size), .metric = tsplibMetricOf(file)};
  readNodePlaces(file, data, reading);
  readTsplibScores(file, data, reading);
  data.start = data.end = readTsplibDepot(file, size, reading);
  readServiceTimes(file, data);
  readTimeWindows(file, data);
  if (const std::optional<TextLine> vehicles = file.find("vehicles")) {
    data.vehicles = requireCount(vehicles->text, vehicles->number, "VEHICLES", kMaxVehicles);
  } else if (reading.format != "OPLib") {
    reading.questions.push_back({Topic::Vehicles, "The file gives no VEHICLES. One was taken."});
  }
  readTsplibBudget(file, data, reading);
  if (reading.format == "VRPLIB") warnOfVrplibHabits(data, reading);
  for (IgnoredPart& part : file.unusedParts()) reading.ignored.push_back(std::move(part));
  return data;
}

}  // namespace toplab
