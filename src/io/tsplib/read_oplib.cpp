#include "io/tsplib/read_oplib.hpp"

#include <fmt/core.h>

#include "io/matrix/matrix_layout.hpp"
#include "io/text/number.hpp"
#include "io/tsplib/edge_weights.hpp"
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
       {Sign{"time_window_section", "time windows"}, Sign{"capacity", "capacities"},
        Sign{"demand_section", "capacities"}, Sign{"gtsp_set_section", "sets of points"},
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
  for (const TsplibMetric& known : kTsplibMetrics) {
    if (lowerCase(known.keyword) == lowerCase(type.text)) return known.metric;
  }
  failAtLine(
      type.number,
      fmt::format("the distance type {} is not one of EUC_2D, CEIL_2D, ATT, GEO and EXPLICIT.",
                  excerpt(type.text)));
}

/// Calls `read(point, values, line)` for each row, and requires exactly one row for each point.
void readNodeRows(const TextLine& section, std::vector<Point>& points, const auto& read) {
  std::vector<bool> isSeen(points.size());
  size_t rows = 0;
  LineReader lines(section.text, section.number);
  while (std::optional<TextLine> line = lines.next()) {
    const int node = requireCount(takeWord(line->text), line->number, "the node", kMaxPoints);
    if (node > points.size()) {
      failAtLine(line->number,
                 fmt::format("there is a node {}, but DIMENSION is {}.", node, points.size()));
    }
    if (isSeen[node - 1]) failAtLine(line->number, fmt::format("node {} is listed twice.", node));
    isSeen[node - 1] = true;
    ++rows;
    read(points[node - 1], line->text, line->number);
    if (!line->text.empty() && !isCommentLine(trimmed(line->text))) {
      failAtLine(line->number,
                 fmt::format("{} is one value too many.", excerpt(trimmed(line->text))));
    }
  }
  if (rows != points.size()) {
    failAtLine(section.number, fmt::format("this section lists {} nodes, but DIMENSION is {}.",
                                           rows, points.size()));
  }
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

}  // namespace

InstanceData readOplib(std::string_view text, Reading& reading) {
  const TsplibFile file(text);
  refuseOtherTsplibProblems(file);
  const TextLine dimension = file.require("dimension", "its number of points is unknown");
  const int size = requireCount(dimension.text, dimension.number, "DIMENSION", kMaxPoints);
  InstanceData data{
      .points = std::vector<Point>(size), .metric = tsplibMetricOf(file), .depotScoreCounts = true};
  readNodePlaces(file, data, reading);
  readNodeRows(file.require("node_score_section", "its points have no scores"), data.points,
               [](Point& point, std::string_view& values, int line) {
                 point.score = requireAmount(takeWord(values), line, "the score");
               });
  if (const std::optional<TextLine> durations = file.find("service_time_section")) {
    readNodeRows(*durations, data.points, [](Point& point, std::string_view& values, int line) {
      point.duration = requireAmount(takeWord(values), line, "the service time");
    });
  }
  data.start = data.end = readTsplibDepot(file, size, reading);
  if (const std::optional<TextLine> vehicles = file.find("vehicles")) {
    data.vehicles = requireCount(vehicles->text, vehicles->number, "VEHICLES", kMaxVehicles);
  }
  if (const std::optional<TextLine> limit = file.find("cost_limit")) {
    data.tmax = requireAmount(limit->text, limit->number, "COST_LIMIT");
  } else {
    reading.questions.push_back({Topic::Budget, "The file gives no budget (COST_LIMIT)."});
  }
  return data;
}

}  // namespace toplab
