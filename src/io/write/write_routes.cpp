#include "io/write/write_routes.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "io/text/number.hpp"
#include "io/write/geo_lines.hpp"
#include "io/write/rule_fields.hpp"
#include "io/write/write_instance.hpp"
#include "model/escape.hpp"
#include "model/opening_hours.hpp"
#include "model/projection.hpp"
#include "model/schedule.hpp"
#include "model/text.hpp"
#include "model/units.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

/// x is the longitude, from -180 up to but not including 180, and y the latitude.
MapPoint placeOnEarth(const Projection& projection, const Point& point) {
  const MapPoint degrees = projection.degreesOf(point);
  const double longitude = std::remainder(degrees.x, 360);
  return {longitude == 180 ? -180 : longitude, degrees.y};
}

Json geoFeature(const char* type, Json coordinates, Json properties) {
  return {{"type", "Feature"},
          {"geometry", {{"type", type}, {"coordinates", std::move(coordinates)}}},
          {"properties", std::move(properties)}};
}

Json geoLineFeature(const std::vector<MapPoint>& line, Json properties) {
  Json parts = Json::array();
  for (const std::vector<MapPoint>& part : cutAtAntimeridian(line)) {
    Json& positions = parts.emplace_back(Json::array());
    for (const auto [x, y] : part) positions.push_back({x, y});
  }
  if (parts.size() == 1) return geoFeature("LineString", parts[0], std::move(properties));
  return geoFeature("MultiLineString", std::move(parts), std::move(properties));
}

/// What it takes to open the file again. The start holds the values of the whole instance, since
/// map programs keep what points have and drop the rest.
Json fieldsOfPlace(const Instance& instance, int index, const std::vector<RuleField>& rules) {
  const Point& point = instance.point(index);
  Json fields{{"score", jsonNumber(point.score)}};
  if (point.duration > 0) fields["duration"] = jsonNumber(point.duration);
  for (const auto& [title, cells] : rules) {
    const std::optional<double> number = parseNumber(cells[index]);
    if (!cells[index].empty()) fields[title] = number ? jsonNumber(*number) : Json(cells[index]);
  }
  if (instance.isDepot(index)) fields["role"] = writtenRole(instance, index);
  if (index != instance.start()) return fields;
  const InstanceData& data = instance.data();
  fields["vehicles"] = data.vehicles;
  // The matrix stays behind, and straight lines would not be in the unit of its budget.
  if (data.metric == Metric::Matrix) return fields;
  fields["tmax"] = jsonNumber(data.tmax);
  if (data.speed > 0) fields["speed"] = jsonNumber(data.speed);
  if (data.metric == Metric::TsplibGeographic) fields["metric"] = "geo";
  if (data.depotScoreCounts) fields["depot_score_counts"] = true;
  return fields;
}

/// Every digit, so that 179.9999999999 does not become 180. The schema allows no exponent.
std::string gpxDegrees(double degrees) {
  constexpr int kDecimalsNearZero = 20;
  const std::string text = fmt::format("{}", degrees);
  return text.find('e') == std::string::npos ? text : shortNumber(degrees, kDecimalsNearZero);
}

std::string gpxExtensions(const Json& fields) {
  std::string text = "<extensions>";
  for (const auto& [key, value] : fields.items()) {
    text += fmt::format("<toplab:{0}>{1}</toplab:{0}>", key,
                        value.is_string() ? value.get<std::string>() : value.dump());
  }
  return text + "</extensions>";
}

std::string gpxPoint(const char* tag, const Instance& instance, const Projection& projection,
                     int index, std::string_view comment, std::string_view extensions = "") {
  const Point& point = instance.point(index);
  const MapPoint place = placeOnEarth(projection, point);
  return fmt::format(
      "<{0} lat=\"{1}\" lon=\"{2}\"><name>{3}</name>{7}<desc>Point {4}, score "
      "{5}</desc>{6}</{0}>\n",
      tag, gpxDegrees(place.y), gpxDegrees(place.x),
      point.name.empty() ? std::to_string(index + 1) : escapeXml(point.name), index + 1,
      point.score, extensions, comment.empty() ? "" : fmt::format("<cmt>{}</cmt>", comment));
}

bool showsTimesOfStops(const Instance& instance) {
  return instance.hasWindows() || instance.data().departure;
}

/// "10:40 to 11:25", or one time for a stop that takes none.
std::string timesOfStop(const InstanceData& data, const StopTimes& stop) {
  const std::string start = timeText(data, stop.start), leave = timeText(data, stop.leave);
  return start == leave ? start : fmt::format("{} to {}", start, leave);
}

/// The cells under "wait,visit_from,visit_until,opens,closes".
std::string windowCellsOfStop(const Instance& instance, const StopTimes& stop) {
  const InstanceData& data = instance.data();
  const auto cell = [&](double time) {
    return data.speed > 0 ? timeText(data, time) : shortNumber(time, 6);
  };
  const auto limit = [&](std::optional<double> time) {
    return time && !instance.isDepot(stop.point) ? cell(*time) : "";
  };
  return fmt::format(",{},{},{},{},{}",
                     shortNumber(stop.wait() * shortSpansPerUnit(data), data.speed > 0 ? 2 : 6),
                     cell(stop.start), cell(stop.leave), limit(openingOf(data, stop.point)),
                     limit(closingOf(data, stop.point)));
}

/// Without routes, the file would pass for the instance.
void requireMapHolds(const Instance& instance, const Solution& solution) {
  requireWritable(whyNotGeographic(instance));
  const RulesInUse& rules = instance.rules();
  if (!solution.routes.empty() || (!rules.asymmetry && !rules.missingLegs)) return;
  requireWritable(
      "GeoJSON and GPX cannot hold trips that differ by direction, or missing legs. JSON holds "
      "every instance.");
}

}  // namespace

std::string writeRoutesCsv(const Instance& instance, const Solution& solution) {
  const Projection projection(instance);
  const bool isInHours = instance.data().speed > 0;
  std::string text = fmt::format("route,stop,point,name,{},score,arrival{}{}\n",
                                 projection.isGeographic() ? "latitude,longitude" : "x,y",
                                 isInHours ? ",arrival_time,visit_minutes" : "",
                                 !instance.hasWindows() ? ""
                                 : isInHours ? ",wait_minutes,visit_from,visit_until,opens,closes"
                                             : ",wait,visit_from,visit_until,opens,closes");
  for (size_t route = 0; route < solution.routes.size(); ++route) {
    const std::vector<int> stops = stopsOf(instance, solution.routes[route]);
    const Schedule schedule(instance, solution.routes[route]);
    for (int at = 0; at < std::ssize(stops); ++at) {
      const Point& point = instance.point(stops[at]);
      const bool isDepot = instance.isDepot(stops[at]);
      const MapPoint degrees = placeOnEarth(projection, point);
      const auto [first, second] =
          projection.isGeographic() ? std::pair(degrees.y, degrees.x) : std::pair(point.x, point.y);
      text += fmt::format("{},{},{},{},{},{},{},{}", route + 1, at + 1, stops[at] + 1,
                          csvCell(point.name), first, second, isDepot ? 0 : point.score,
                          shortNumber(schedule[at].arrival, 6));
      if (isInHours) {
        text += fmt::format(",{},{}", timeText(instance.data(), schedule[at].arrival),
                            shortNumber(isDepot ? 0 : 60 * point.duration));
      }
      if (instance.hasWindows()) text += windowCellsOfStop(instance, schedule[at]);
      text += '\n';
    }
  }
  return text;
}

std::string whyNotGeographic(const Instance& instance) {
  if (Projection(instance).isGeographic()) return "";
  return "GeoJSON and GPX need latitude and longitude, but this instance lies on a plane.";
}

std::string writeGeoJson(const Instance& instance, const Solution& solution) {
  requireMapHolds(instance, solution);
  const std::vector<RuleField> rules = ruleFieldsOf(instance);
  const Projection projection(instance);
  const auto placeOf = [&](int index) { return placeOnEarth(projection, instance.point(index)); };
  Json features = Json::array();
  std::vector<size_t> routeOf(instance.size());
  for (size_t route = 0; route < solution.routes.size(); ++route) {
    if (solution.routes[route].empty()) continue;
    std::vector<MapPoint> line;
    for (const int stop : stopsOf(instance, solution.routes[route])) line.push_back(placeOf(stop));
    for (const int stop : solution.routes[route]) routeOf[stop] = route + 1;
    features.push_back(geoLineFeature(line, {{"route", route + 1},
                                             {"score", jsonNumber(solution.routeScores[route])},
                                             {"length", solution.lengths[route]}}));
    if (showsTimesOfStops(instance))
      features.back()["properties"]["schedule"] = scheduleToJson(instance, solution.routes[route]);
  }
  for (int index = 0; index < instance.size(); ++index) {
    const Point& point = instance.point(index);
    Json properties{{"point", index + 1}, {"name", point.name}};
    properties.update(fieldsOfPlace(instance, index, rules));
    if (routeOf[index] != 0) properties["route"] = routeOf[index];
    const auto [x, y] = placeOf(index);
    features.push_back(geoFeature("Point", {x, y}, std::move(properties)));
  }
  return jsonText({{"type", "FeatureCollection"},
                   {"name", instance.name()},
                   {"features", std::move(features)}}) +
         '\n';
}

std::string writeGpx(const Instance& instance, const Solution& solution) {
  requireMapHolds(instance, solution);
  const std::vector<RuleField> rules = ruleFieldsOf(instance);
  const Projection projection(instance);
  std::string text = fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<gpx version=\"1.1\" creator=\"TOP Lab\" xmlns=\"http://www.topografix.com/GPX/1/1\" "
      "xmlns:toplab=\"urn:toplab:gpx:1\">\n"
      "  <metadata><name>{}</name></metadata>\n",
      escapeXml(instance.name()));
  for (int index = 0; index < instance.size(); ++index) {
    text += "  " + gpxPoint("wpt", instance, projection, index, "",
                            gpxExtensions(fieldsOfPlace(instance, index, rules)));
  }
  for (size_t route = 0; route < solution.routes.size(); ++route) {
    if (solution.routes[route].empty()) continue;
    text += fmt::format("  <rte>\n    <name>Route {}</name>\n", route + 1);
    const Schedule schedule(instance, solution.routes[route]);
    const std::vector<int> stops = stopsOf(instance, solution.routes[route]);
    for (int at = 0; at < std::ssize(stops); ++at) {
      text +=
          "    " +
          gpxPoint("rtept", instance, projection, stops[at],
                   showsTimesOfStops(instance) ? timesOfStop(instance.data(), schedule[at]) : "");
    }
    text += "  </rte>\n";
  }
  return text + "</gpx>\n";
}

}  // namespace toplab
