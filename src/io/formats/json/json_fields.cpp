#include "io/formats/json/json_fields.hpp"

#include <nlohmann/json.hpp>
#include <utility>

#include "io/document/unused_fields.hpp"
#include "io/formats/places/cell_text.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

void setNestedJsonFields(const Json& object, const std::string& prefix, PlaceList& places) {
  for (const auto& [key, value] : object.items()) {
    const std::string title = shortenedName(prefix + key);
    if (value.is_primitive()) {
      places.set(title, cellOfJson(value));
    } else if (value.is_object() && !isOneOf(key, "viewport bounds bbox")) {
      const bool onlyGroups = isOneOf(key, "properties attributes tags fields data");
      setNestedJsonFields(value, onlyGroups ? prefix : title + '.', places);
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
    for (const auto& [title, keys] : kSettings) {
      if (!numberOfJson(value) || settings.contains(title) || !isOneOf(labelKey(key), keys))
        continue;
      settings[title] = std::exchange(value, nullptr);
    }
  }
  return settings;
}

}  // namespace toplab
