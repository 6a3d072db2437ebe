#include "io/formats/json/json_fields.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "io/document/unused_fields.hpp"
#include "io/formats/places/cell_text.hpp"
#include "io/table/titles.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"
#include "io/text/time_of_day.hpp"

namespace toplab {
namespace {

/// [9, 17], [["9:00", "12:00"]] or ["9-12", "14-18"] as a cell would have it, and else "".
std::string cellOfJsonWindows(const Json& list) {
  const auto isTime = [](const Json& value) {
    return parseTypedTime(cellOfJson(value)).has_value();
  };
  if (list.size() == 2 && isTime(list[0]) && isTime(list[1]))
    return cellOfJson(list[0]) + " to " + cellOfJson(list[1]);
  std::string cell;
  for (const Json& each : list) {
    const std::string window = each.is_array() ? cellOfJsonWindows(each) : cellOfJson(each);
    if (window.empty()) return "";
    cell += (cell.empty() ? "" : "; ") + window;
  }
  return cell;
}

void setNestedJsonFields(const Json& object, const std::string& prefix, PlaceList& places) {
  for (const auto& [key, value] : object.items()) {
    const std::string title = shortenedName(prefix + key);
    if (value.is_primitive()) {
      places.set(title, cellOfJson(value));
    } else if (value.is_object() && !isOneOf(key, "viewport bounds bbox")) {
      const bool onlyGroups = isOneOf(key, "properties attributes tags fields data");
      setNestedJsonFields(value, onlyGroups ? prefix : title + '.', places);
    } else if (value.is_array() && readColumnTitle(key).aside == TitleAside::OpeningHours &&
               !cellOfJsonWindows(value).empty()) {
      places.set(title, cellOfJsonWindows(value));
    } else if (jsonHoldsNumber(value)) {
      places.leftOut.add("field", title);
    }
  }
}

}  // namespace

Json takeMember(Json& object, const char* key) {
  return object.contains(key) ? std::exchange(object[key], nullptr) : nullptr;
}

std::string cellOfJson(const Json& value) {
  if (value.is_string()) return value.get<std::string>();
  if (value.is_number_float()) return numberCell(value.get<double>());
  return value.is_number() || value.is_boolean() ? value.dump() : "";
}

std::optional<double> numberOfJson(const Json& value) {
  if (value.is_number()) return value.get<double>();
  return value.is_string() ? parseNumber(value.get_ref<const std::string&>()) : std::nullopt;
}

void setJsonFields(const Json& object, PlaceList& places) {
  if (object.is_object()) setNestedJsonFields(object, "", places);
}

Json takeJsonSettings(Json& object) {
  constexpr std::pair<const char*, std::string_view> kSettings[]{
      {"vehicles", "vehicles numvehicles nvehicles numberofvehicles vehiclecount teams"},
      {"tmax", "tmax budget timelimit timebudget costlimit maxlength"},
      {"speed", "speed speedkmh"}};
  Json settings = Json::object();
  if (!object.is_object()) return settings;
  for (const auto& [key, value] : object.items()) {
    const bool isDeparture = isOneOf(labelKey(key), "departure departuretime starttime");
    if (isDeparture && !settings.contains("departure") &&
        parseTypedTime(cellOfJson(value)).value_or(TypedTime()).hours.value_or(24) < 24)
      settings["departure"] = std::exchange(value, nullptr);
    for (const auto& [title, keys] : kSettings) {
      if (!numberOfJson(value) || settings.contains(title) || !isOneOf(labelKey(key), keys))
        continue;
      settings[title] = std::exchange(value, nullptr);
    }
  }
  return settings;
}

}  // namespace toplab
