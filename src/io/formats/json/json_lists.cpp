#include "io/formats/json/json_lists.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "io/formats/json/json_position.hpp"
#include "io/formats/places/place_list.hpp"
#include "io/text/scan.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

bool isJsonPlace(Json& value) {
  if (!value.is_object()) return false;
  // Tables read coordinates from one cell, such as "48.86, 2.34".
  for (const auto& [key, member] : value.items()) {
    if (member.is_string() && isPositionKey(labelKey(key)) &&
        holdsDigit(member.get_ref<const std::string&>())) {
      return true;
    }
  }
  return findJsonPosition(value).has_value();
}

bool isListOfPairs(std::string_view key, const Json& value) {
  const bool isNamedSo =
      isPositionKey(key) || isOneOf(key, "locations locs positions points places nodes nodecoord");
  return isNamedSo && value.is_array() && !value.empty() && value[0].is_array() &&
         value[0].size() == 2;
}

/// The length of the lists in {"x": [...], "y": [...]} or {"coords": [[...], ...]}, or 0.
size_t lengthOfJsonColumns(const Json& object) {
  for (const auto& [name, value] : object.items()) {
    if (!value.is_structured() || value.empty()) continue;
    const std::string key = labelKey(name);
    if (isListOfPairs(key, value)) return value.size();
    if ((key == "x" || isLatitudeKey(key)) && value.front().is_primitive()) return value.size();
  }
  return 0;
}

/// pandas writes each column as an object, by the numbers of the rows.
bool isJsonColumn(const Json& value, size_t length) {
  if (!value.is_structured() || value.size() != length || value.front().is_object()) return false;
  return value.is_array() || isDigit(value.begin().key()[0]);
}

Json takeJsonColumns(Json& object, size_t length) {
  if (length > kMaxPoints) {
    throw InputError(fmt::format("There are more points than the limit of {}.", kMaxPoints));
  }
  Json list(length, Json::object());
  for (const auto& [name, column] : object.items()) {
    if (!isJsonColumn(column, length) || !roleOfJsonKey(name).empty()) continue;
    const std::string key = labelKey(name);
    const bool needsKey = isListOfPairs(key, column) && !isPositionKey(key);
    const std::string title = needsKey ? "position" : shortenedName(name);
    size_t row = 0;
    for (Json& value : column) list[row++][title] = std::move(value);
    column = nullptr;
  }
  return list;
}

bool isListOfPlaces(Json& value) {
  return value.is_array() && std::any_of(value.begin(), value.end(), isJsonPlace);
}

bool holdsPlacesByName(Json& object) {
  const auto isOnePlace = [](Json& member) {
    return findJsonPosition(member) && std::none_of(member.begin(), member.end(), isListOfPlaces);
  };
  return object.size() > 1 && std::all_of(object.begin(), object.end(), isOnePlace);
}

Json takePlacesByName(Json& object) {
  Json list = Json::array();
  for (const auto& [name, place] : object.items()) {
    if (!place.contains("name")) place["name"] = name;
    if (!roleOfJsonKey(name).empty()) place.emplace("role", roleOfJsonKey(name));
    list.push_back(std::exchange(place, nullptr));
  }
  return list;
}

void collectJsonLists(Json& value, Json& owner, const std::string& path,
                      std::vector<JsonList>& lists) {
  if (value.is_object() && holdsPlacesByName(value)) value = takePlacesByName(value);
  if (isListOfPlaces(value)) lists.push_back({path, &value, &owner});
  if (!value.is_object()) return;
  const std::string prefix = path.empty() ? "" : path + '.';
  if (const size_t length = lengthOfJsonColumns(value)) {
    Json list = takeJsonColumns(value, length);
    std::string key = "rows";
    while (value.contains(key)) key += '_';
    value[key] = std::move(list);
  }
  for (const auto& [key, member] : value.items()) {
    if (!member.is_structured()) continue;
    collectJsonLists(member, value, shortenedName(prefix + key), lists);
  }
}

}  // namespace

std::vector<JsonList> findJsonLists(Json& root) {
  std::vector<JsonList> lists;
  collectJsonLists(root, root, "", lists);
  return lists;
}

std::string_view roleOfJsonKey(std::string_view key) {
  const std::string word = labelKey(key);
  if (isOneOf(word, "depot depots hotel home base")) return "depot";
  if (isOneOf(word, "start origin startpoint startlocation startdepot")) return "start";
  return isOneOf(word, "end finish destination endpoint endlocation enddepot") ? "end" : "";
}

}  // namespace toplab
