#include "io/write/write_routes.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "io/write/describe.hpp"
#include "io/write/geo_lines.hpp"
#include "io/write/write_instance.hpp"
#include "model/escape.hpp"
#include "model/itinerary.hpp"
#include "model/projection.hpp"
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
Json fieldsOfPlace(const Instance& instance, int index) {
  const Point& point = instance.point(index);
  Json fields{{"score", jsonNumber(point.score)}};
  if (point.duration > 0) fields["duration"] = jsonNumber(point.duration);
  if (instance.isDepot(index)) fields["role"] = depotRole(instance, index);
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
                     int index, std::string_view extensions = "") {
  const Point& point = instance.point(index);
  const MapPoint place = placeOnEarth(projection, point);
  return fmt::format(
      "<{0} lat=\"{1}\" lon=\"{2}\"><name>{3}</name><desc>Point {4}, score {5}</desc>{6}</{0}>\n",
      tag, gpxDegrees(place.y), gpxDegrees(place.x),
      point.name.empty() ? std::to_string(index + 1) : escapeXml(point.name), index + 1,
      point.score, extensions);
}

}  // namespace

std::string writeRoutesCsv(const Instance& instance, const Solution& solution) {
  const Projection projection(instance);
  const bool isInHours = instance.data().speed > 0;
  std::string text = fmt::format("route,stop,point,name,{},score,arrival{}\n",
                                 projection.isGeographic() ? "latitude,longitude" : "x,y",
                                 isInHours ? ",arrival_time,visit_minutes" : "");
  for (size_t route = 0; route < solution.routes.size(); ++route) {
    const std::vector<int> stops = stopsOf(instance, solution.routes[route]);
    const std::vector<double> arrivals = arrivalsAt(instance, stops);
    for (size_t at = 0; at < stops.size(); ++at) {
      const Point& point = instance.point(stops[at]);
      const bool isDepot = instance.isDepot(stops[at]);
      const MapPoint degrees = placeOnEarth(projection, point);
      const auto [first, second] =
          projection.isGeographic() ? std::pair(degrees.y, degrees.x) : std::pair(point.x, point.y);
      text += fmt::format("{},{},{},{},{},{},{},{}", route + 1, at + 1, stops[at] + 1,
                          csvCell(point.name), first, second, isDepot ? 0 : point.score,
                          shortNumber(arrivals[at], 6));
      if (isInHours) {
        text += fmt::format(",{},{}", lengthText(instance.data(), arrivals[at]),
                            shortNumber(isDepot ? 0 : 60 * point.duration));
      }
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
  requireWritable(whyNotGeographic(instance));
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
  }
  for (int index = 0; index < instance.size(); ++index) {
    const Point& point = instance.point(index);
    Json properties{{"point", index + 1}, {"name", point.name}};
    properties.update(fieldsOfPlace(instance, index));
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
  requireWritable(whyNotGeographic(instance));
  const Projection projection(instance);
  std::string text = fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<gpx version=\"1.1\" creator=\"TOP Lab\" xmlns=\"http://www.topografix.com/GPX/1/1\" "
      "xmlns:toplab=\"urn:toplab:gpx:1\">\n"
      "  <metadata><name>{}</name></metadata>\n",
      escapeXml(instance.name()));
  for (int index = 0; index < instance.size(); ++index) {
    text += "  " + gpxPoint("wpt", instance, projection, index,
                            gpxExtensions(fieldsOfPlace(instance, index)));
  }
  for (size_t route = 0; route < solution.routes.size(); ++route) {
    if (solution.routes[route].empty()) continue;
    text += fmt::format("  <rte>\n    <name>Route {}</name>\n", route + 1);
    for (const int stop : stopsOf(instance, solution.routes[route])) {
      text += "    " + gpxPoint("rtept", instance, projection, stop);
    }
    text += "  </rte>\n";
  }
  return text + "</gpx>\n";
}

}  // namespace toplab
