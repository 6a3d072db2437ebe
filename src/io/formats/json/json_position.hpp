#pragma once

#include <optional>

#include "io/document/json.hpp"
#include "io/reading.hpp"

namespace toplab {

/// Where an object keeps the two coordinates of its place.
struct JsonPosition {
  enum class Order { LatitudeFirst, LongitudeFirst, Plane, Unsaid };

  Order order;
  Json* first;
  Json* second;
  std::string key;  ///< Of a bare pair.
};

/// Looks among the members, and then inside them: {"geometry": {"location": {"lat": ...}}}.
std::optional<JsonPosition> findJsonPosition(Json& object);

/// For a key as labelKey gives it, such as "coordinates".
bool isPositionKey(std::string_view key);

/// Gives bare pairs an order, by the other positions or else by their values. Asks if in doubt.
void settlePairOrder(std::vector<std::optional<JsonPosition>>& positions, Reading& reading);

}  // namespace toplab
