#include "io/formats/json/geojson.hpp"

#include <fmt/core.h>

#include <cmath>
#include <nlohmann/json.hpp>
#include <numbers>
#include <utility>

#include "io/document/unused_fields.hpp"
#include "io/formats/json/json_fields.hpp"
#include "io/formats/places/cell_text.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

std::string geoJsonText(const Json& object, const char* key) {
  return object.contains(key) ? cellOfJson(object[key]) : "";
}

enum class GeoJsonSystem { Degrees, WebMercator, Plane };

/// Before RFC 7946, a file could name another system of coordinates, and QGIS still does.
GeoJsonSystem takeGeoJsonSystem(Json& root, Reading& reading) {
  if (!root.contains("crs") || !root["crs"].contains("properties")) return GeoJsonSystem::Degrees;
  Json& properties = root["crs"]["properties"];
  const std::string name =
      cellOfJson(takeMember(properties, properties.contains("name") ? "name" : "code"));
  const std::string code = name.substr(name.find_last_of(":/") + 1);
  const bool isGeographic = (code.size() == 4 && code[0] == '4' && code[1] < '4') ||
                            code.starts_with("CRS") ||
                            isOneOf(code, "4612 4617 4619 4674 4686 4937 4979 6318 6668 7844");
  if (code.empty() || isGeographic) return GeoJsonSystem::Degrees;
  if (isOneOf(code, "3857 900913 102100")) return GeoJsonSystem::WebMercator;
  reading.warnings.push_back(fmt::format(
      "The coordinates are in the system {}, and were read as x and y on a plane, in its unit.",
      excerpt(name)));
  return GeoJsonSystem::Plane;
}

/// Web Mercator stretches distances, so it is turned back into degrees.
std::pair<std::string, std::string> cellsOfMercator(double x, double y) {
  constexpr double kRadius = 6'378'137;
  // Rounding hides the last digits, in which maths libraries differ.
  const auto cell = [](double radians) {
    return numberCell(std::round(radians * 180 / std::numbers::pi * 1e8) / 1e8);
  };
  return {cell(x / kRadius), cell(std::atan(std::sinh(y / kRadius)))};
}

class FeatureReader {
 public:
  FeatureReader(PlaceList& places, GeoJsonSystem system, Json settings)
      : places_(places), system_(system), settings_(std::move(settings)) {}

  void take(Json& feature, size_t number) {
    Json properties = takeMember(feature, "properties");
    Json geometry = takeMember(feature, "geometry");
    if (feature.contains("coordinates")) geometry = std::exchange(feature, nullptr);
    const std::string name = geoJsonText(properties, "name");
    const std::string label = placeLabel("feature", number, name);
    const std::string type = geoJsonText(geometry, "type");
    Json positions = takeMember(geometry, "coordinates");
    if (!isOneOf(type, "Point MultiPoint") || positions.empty()) {
      places_.leftOut.add("feature", name.empty() ? std::to_string(number) : name,
                          type.empty() || type == "Point" ? "it has no position" : "a " + type);
      return;
    }
    // Our exports number their points, and say which route visits them.
    if (geoJsonText(properties, "point") == std::to_string(places_.size() + 1)) {
      takeMember(properties, "point");
      if (!takeMember(properties, "route").is_null()) places_.leftOut.add("field", "route");
    }
    if (!properties.is_object() && jsonHoldsNumber(properties))
      places_.leftOut.add("field", "properties");
    if (type == "Point" || !positions.is_array()) positions = Json::array({std::move(positions)});
    for (const Json& position : positions) {
      places_.open(label);
      setPosition(position, label);
      if (&position == &positions.front()) {
        setJsonFields(properties, places_);
      } else {
        places_.repeatFields();
      }
      if (places_.size() == 1) setJsonFields(settings_, places_);
    }
    leaveOutJsonFields(feature, "", "features[].", places_.leftOut);
    leaveOutJsonFields(geometry, "", "features[].geometry.", places_.leftOut);
  }

 private:
  void setPosition(const Json& position, const std::string& label) {
    if (!position.is_array() || position.size() < 2) {
      throw InputError(fmt::format("The coordinates of {} are not a pair of numbers.", label));
    }
    if (position.size() > 2 && position[2] != 0) places_.leftOut.add("field", "altitude");
    std::pair cells(cellOfJson(position[0]), cellOfJson(position[1]));
    if (system_ == GeoJsonSystem::WebMercator && position[0].is_number() &&
        position[1].is_number()) {
      cells = cellsOfMercator(position[0].get<double>(), position[1].get<double>());
    }
    places_.setPosition(system_ == GeoJsonSystem::Plane ? PlaceAxes::Plane : PlaceAxes::Degrees,
                        cells.first, cells.second);
  }

  PlaceList& places_;
  GeoJsonSystem system_;
  Json settings_;
};

}  // namespace

bool isGeoJson(const Json& root) {
  if (root.is_array()) return !root.empty() && geoJsonText(root[0], "type") == "Feature";
  const std::string type = geoJsonText(root, "type");
  if (type == "FeatureCollection") return root.contains("features") && root["features"].is_array();
  return isOneOf(type, "Feature Point MultiPoint LineString MultiLineString Polygon MultiPolygon");
}

InstanceData readGeoJson(Json& root, const ReadOptions& options, Reading& reading) {
  PlaceList places(reading, "GeoJSON");
  places.name = cellOfJson(takeMember(root, "name"));
  FeatureReader reader(places, takeGeoJsonSystem(root, reading), takeJsonSettings(root));
  Json features = takeMember(root, "features");
  if (root.is_array()) std::swap(features, root);
  if (!features.is_array()) features = Json::array({std::exchange(root, nullptr)});
  for (size_t index = 0; index < features.size(); ++index) reader.take(features[index], index + 1);
  if (places.size() == 0) throw InputError("This GeoJSON holds no feature that is a point.");
  leaveOutJsonFields(root, "", "", places.leftOut);
  return places.read(options);
}

}  // namespace toplab
