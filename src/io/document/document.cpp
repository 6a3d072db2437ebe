#include "io/document/document.hpp"

#include <nlohmann/json.hpp>

#include "io/best_known.hpp"
#include "io/link/envelope.hpp"
#include "model/random.hpp"
#include "model/schedule.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

Json jsonNumbers(std::span<const double> values) {
  Json list = Json::array();
  for (const double value : values) list.push_back(value == HUGE_VAL ? Json() : jsonNumber(value));
  return list;
}

Json pointToJson(const Point& point) {
  Json entry{
      {"x", jsonNumber(point.x)}, {"y", jsonNumber(point.y)}, {"score", jsonNumber(point.score)}};
  if (point.duration > 0) entry["duration"] = jsonNumber(point.duration);
  if (!point.name.empty()) entry["name"] = point.name;
  if (point.hasWindow()) entry["open"] = jsonNumber(point.open);
  if (point.close != HUGE_VAL) entry["close"] = jsonNumber(point.close);
  if (point.required) entry["required"] = true;
  if (point.excluded) entry["excluded"] = true;
  return entry;
}

std::uint32_t hashOfSolutions(const Json& document) {
  std::uint64_t hash = 0;
  for (const unsigned char byte : jsonText(document.value("solutions", Json())))
    hash = scramble(hash ^ byte);
  return static_cast<std::uint32_t>(hash);
}

}  // namespace

int formatVersionOf(const Instance& instance) {
  return instance.hasRules() || instance.metric() > Metric::Matrix ? 2 : 1;
}

int formatVersionOfMethod(std::string_view method) {
  return method.find(":g=(") == method.npos ? 1 : 2;
}

void requireDocumentVersion(Json& document, int version) {
  if (version > document.value("version", 1)) document["version"] = version;
}

void attachState(Json& document, const std::string& state) {
  document["state_of_solutions"] = hashOfSolutions(document);
  document["state"] = state;
  requireDocumentVersion(document, versionOfSealed(state));
}

std::string attachedState(const Json& document) {
  if (!document.contains("state") || !document["state"].is_string()) return "";
  const bool isCurrent = document.value("state_of_solutions", Json()) == hashOfSolutions(document);
  return isCurrent ? document["state"].get<std::string>() : "";
}

Json jsonNumber(double value) {
  if (value == std::floor(value) && std::abs(value) < 0x1p53) return static_cast<long long>(value);
  return value;
}

std::string jsonText(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json emptyDocument() { return {{"format", "toplab"}, {"version", 1}}; }

Json instanceToJson(const Instance& instance) {
  const InstanceData& data = instance.data();
  const std::optional<BestKnown> best = bestKnown(instance);
  Json json{{"name", data.name},
            {"vehicles", data.vehicles},
            {"tmax", jsonNumber(data.tmax)},
            {"start", data.start + 1},
            {"end", data.endsAnywhere ? Json() : Json(data.end + 1)},
            {"metric", kMetricIds.at(static_cast<size_t>(data.metric))},
            {"best_known", best ? jsonNumber(best->score) : Json()}};
  if (data.speed > 0) json["speed"] = jsonNumber(data.speed);
  if (data.departure) json["departure"] = jsonNumber(*data.departure);
  if (data.isMatrixOnEarth) json["on_earth"] = true;
  if (data.depotScoreCounts) json["depot_score_counts"] = true;
  Json& points = json["points"];
  for (const Point& point : data.points) points.push_back(pointToJson(point));
  for (size_t first = 0; first < data.matrix.size(); first += instance.size()) {
    json["matrix"].push_back(jsonNumbers(std::span(data.matrix).subspan(first, instance.size())));
  }
  return json;
}

Json scheduleToJson(const Instance& instance, const Route& route) {
  const Schedule schedule(instance, route);
  const int listed = static_cast<int>(stopsOf(instance, route).size());
  Json stops = Json::array();
  for (int position = 0; position < listed; ++position) {
    const StopTimes& stop = schedule[position];
    stops.push_back({{"point", stop.point + 1},
                     {"arrival", jsonNumber(stop.arrival)},
                     {"start", jsonNumber(stop.start)},
                     {"leave", jsonNumber(stop.leave)}});
  }
  return stops;
}

Json solutionToJson(const Instance& instance, const Solution& solution) {
  Json routes = Json::array();
  for (const Route& route : solution.routes) {
    std::vector<int> stops = stopsOf(instance, route);
    for (int& stop : stops) ++stop;
    routes.push_back(stops);
  }
  Json json{{"method", solution.method},
            {"score", jsonNumber(solution.score)},
            {"routes", std::move(routes)},
            {"lengths", jsonNumbers(solution.lengths)},
            {"violations", solution.violations}};
  if (!instance.hasRules()) return json;
  Json& missed = json["missed"] = Json::array();
  for (const int point : solution.missed) missed.push_back(point + 1);
  Json& schedule = json["schedule"] = Json::array();
  for (const Route& route : solution.routes) schedule.push_back(scheduleToJson(instance, route));
  return json;
}

Json makeDocument(const Instance& instance, std::span<const Solution> solutions) {
  Json document = emptyDocument();
  document["instance"] = instanceToJson(instance);
  document["solutions"] = Json::array();
  requireDocumentVersion(document, formatVersionOf(instance));
  for (const Solution& solution : solutions) {
    document["solutions"].push_back(solutionToJson(instance, solution));
    requireDocumentVersion(document, formatVersionOfMethod(solution.method));
  }
  return document;
}

Json diversityToJson(const DiversityMatrix& matrix) {
  Json rows = Json::array();
  std::vector<double> cells(matrix.size);
  for (int row = 0; row < matrix.size; ++row) {
    for (int column = 0; column < matrix.size; ++column) cells[column] = matrix.at(row, column);
    rows.push_back(jsonNumbers(cells));
  }
  Json json{{"measure", infoOf(matrix.measure).id}};
  json["matrix"] = std::move(rows);
  json["mean"] = jsonNumbers(matrix.means());
  return json;
}

}  // namespace toplab
