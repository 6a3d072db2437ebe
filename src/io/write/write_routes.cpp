#include "io/write/write_routes.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "io/write/describe.hpp"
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

std::string gpxPoint(const char* tag, const Instance& instance, const Projection& projection,
                     int index) {
  const Point& point = instance.point(index);
  const MapPoint place = placeOnEarth(projection, point);
  // The schema's decimals allow no exponent.
  return fmt::format(
      "<{0} lat=\"{1}\" lon=\"{2}\"><name>{3}</name><desc>Point {4}, score {5}</desc></{0}>\n", tag,
      shortNumber(place.y, 9), shortNumber(place.x, 9),
      point.name.empty() ? std::to_string(index + 1) : escapeXml(point.name), index + 1,
      point.score);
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
  const auto position = [&](int index) {
    const MapPoint place = placeOnEarth(projection, instance.point(index));
    return Json::array({place.x, place.y});
  };
  Json features = Json::array();
  std::vector<size_t> routeOf(instance.size());
  for (size_t route = 0; route < solution.routes.size(); ++route) {
    if (solution.routes[route].empty()) continue;
    Json line = Json::array();
    for (const int stop : stopsOf(instance, solution.routes[route])) line.push_back(position(stop));
    for (const int stop : solution.routes[route]) routeOf[stop] = route + 1;
    features.push_back(geoFeature("LineString", std::move(line),
                                  {{"route", route + 1},
                                   {"score", jsonNumber(solution.routeScores[route])},
                                   {"length", solution.lengths[route]}}));
  }
  for (int index = 0; index < instance.size(); ++index) {
    const Point& point = instance.point(index);
    Json properties{{"point", index + 1}, {"name", point.name}, {"score", jsonNumber(point.score)}};
    if (instance.isDepot(index)) properties["role"] = depotRole(instance, index);
    if (routeOf[index] != 0) properties["route"] = routeOf[index];
    features.push_back(geoFeature("Point", position(index), std::move(properties)));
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
      "<gpx version=\"1.1\" creator=\"TOP Lab\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n"
      "  <metadata><name>{}</name></metadata>\n",
      escapeXml(instance.name()));
  for (int index = 0; index < instance.size(); ++index) {
    text += "  " + gpxPoint("wpt", instance, projection, index);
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
