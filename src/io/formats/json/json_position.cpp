#include "io/formats/json/json_position.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "io/formats/json/json_fields.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

using PositionOrder = JsonPosition::Order;

PositionOrder orderOfPairKey(std::string_view key, const Json& owner) {
  if (isOneOf(key, "latlng latlon latlong")) return PositionOrder::LatitudeFirst;
  if (isOneOf(key, "lnglat lonlat longlat")) return PositionOrder::LongitudeFirst;
  if (owner.contains("type") && owner["type"] == "Point") return PositionOrder::LongitudeFirst;
  return key == "xy" ? PositionOrder::Plane : PositionOrder::Unsaid;
}

std::optional<JsonPosition> positionAmongMembers(Json& object) {
  Json *latitude = nullptr, *longitude = nullptr, *x = nullptr, *y = nullptr;
  std::optional<JsonPosition> pair;
  for (const auto& [name, value] : object.items()) {
    const std::string key = labelKey(name);
    if (value.is_primitive()) {
      if (!latitude && isLatitudeKey(key)) latitude = &value;
      if (!longitude && isLongitudeKey(key)) longitude = &value;
      if (key == "x") x = &value;
      if (key == "y") y = &value;
    } else if (!pair && value.is_array() && value.size() >= 2 && value.size() <= 3 &&
               isPositionKey(key) && numberOfJson(value[0]) && numberOfJson(value[1])) {
      pair = {orderOfPairKey(key, object), &value[0], &value[1], name};
    }
  }
  if (latitude && longitude) return {{PositionOrder::LatitudeFirst, latitude, longitude}};
  if (x && y) return {{PositionOrder::Plane, x, y}};
  return pair;
}

PositionOrder orderOfPairs(const std::vector<JsonPosition>& pairs, Reading& reading) {
  // A depot beside the list is first or last, and has a key of its own.
  const std::string& key = pairs[pairs.size() / 2].key;
  double mostFirst = 0, mostSecond = 0, spread = 0;
  bool hasFractions = false;
  for (const JsonPosition& pair : pairs) {
    const double first = *numberOfJson(*pair.first), second = *numberOfJson(*pair.second);
    mostFirst = std::max(mostFirst, std::abs(first));
    mostSecond = std::max(mostSecond, std::abs(second));
    spread = std::max({spread, std::abs(first - *numberOfJson(*pairs[0].first)),
                       std::abs(second - *numberOfJson(*pairs[0].second))});
    hasFractions |= first != std::floor(first);
  }
  const auto [least, most] = std::minmax(mostFirst, mostSecond);
  if (least > 90 || most > 180 || !hasFractions) return PositionOrder::Plane;
  // Routing services and GeoJSON, whose keys these are, put the longitude first.
  const bool isLongitudeFirst =
      most > 90 ? mostFirst > 90 : isOneOf(key, "coordinates location geometry");
  // Places in one region lie close together, compared with their distance from (0, 0).
  const bool areDegrees = spread < most / 3;
  const char* taken = isLongitudeFirst ? "longitude and latitude" : "latitude and longitude";
  reading.questions.push_back(
      {Topic::Columns,
       fmt::format("The file does not say what the pairs in {} are. They were read as {}.",
                   excerpt(key), areDegrees ? taken : "x and y")});
  if (!areDegrees) return PositionOrder::Plane;
  return isLongitudeFirst ? PositionOrder::LongitudeFirst : PositionOrder::LatitudeFirst;
}

/// The order that puts the pair nearer to a place whose order is known.
PositionOrder orderBeside(const JsonPosition& pair, const JsonPosition& known) {
  if (known.order == PositionOrder::Plane) return known.order;
  const auto gap = [&](const Json* value) {
    return std::abs(*numberOfJson(*value) - *numberOfJson(*known.first));
  };
  if (gap(pair.first) <= gap(pair.second)) return known.order;
  return known.order == PositionOrder::LatitudeFirst ? PositionOrder::LongitudeFirst
                                                     : PositionOrder::LatitudeFirst;
}

}  // namespace

bool isPositionKey(std::string_view key) {
  return isOneOf(key,
                 "coordinates coordinate coords coord location loc position pos point geo gps "
                 "geometry center centre latlng latlon latlong lnglat lonlat longlat xy");
}

std::optional<JsonPosition> findJsonPosition(Json& object) {
  if (!object.is_object()) return std::nullopt;
  if (std::optional<JsonPosition> position = positionAmongMembers(object)) return position;
  for (const bool isLikely : {true, false}) {
    for (const auto& [key, value] : object.items()) {
      if (!value.is_object() || isPositionKey(labelKey(key)) != isLikely) continue;
      if (std::optional<JsonPosition> position = findJsonPosition(value)) return position;
    }
  }
  return std::nullopt;
}

void settlePairOrder(std::vector<std::optional<JsonPosition>>& positions, Reading& reading) {
  std::vector<JsonPosition> pairs;
  const JsonPosition* known = nullptr;
  for (const std::optional<JsonPosition>& position : positions) {
    if (!position) continue;
    if (position->order == PositionOrder::Unsaid) {
      pairs.push_back(*position);
    } else if (numberOfJson(*position->first)) {
      known = &*position;
    }
  }
  if (pairs.empty()) return;
  const PositionOrder order = known ? orderBeside(pairs[0], *known) : orderOfPairs(pairs, reading);
  for (std::optional<JsonPosition>& position : positions) {
    if (position && position->order == PositionOrder::Unsaid) position->order = order;
  }
}

}  // namespace toplab
