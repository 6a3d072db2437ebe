#include "io/formats/json/json_places.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "io/document/unused_fields.hpp"
#include "io/formats/json/json_fields.hpp"
#include "io/formats/json/json_lists.hpp"
#include "io/formats/json/json_position.hpp"
#include "io/formats/places/cell_text.hpp"
#include "io/text/scan.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

constexpr const char* kJsonListFormat = "JSON list";

struct LabelledJson {
  std::string label;
  Json place;
};

/// Adds the start and the end that stand beside the list, as in "depot": {"lat": ...}.
void takeJsonDepots(Json& owner, std::vector<LabelledJson>& entries) {
  if (!owner.is_object()) return;
  for (const auto& [key, value] : owner.items()) {
    const std::string_view role = roleOfJsonKey(key);
    if (role.empty() || !value.is_structured()) continue;
    Json depot = value.is_array() && value.size() == 1 ? value[0] : value;
    if (depot.is_array()) depot = {{"position", depot}};
    if (!findJsonPosition(depot)) continue;
    depot["role"] = role;
    entries.insert(role == "end" ? entries.end() : entries.begin(),
                   {"place " + excerpt(key), depot});
    value = nullptr;
  }
}

void setJsonPosition(const JsonPosition& position, PlaceList& places) {
  using enum JsonPosition::Order;
  std::string x = cellOfJson(std::exchange(*position.first, nullptr));
  std::string y = cellOfJson(std::exchange(*position.second, nullptr));
  if (position.order == LatitudeFirst) std::swap(x, y);
  places.setPosition(position.order == Plane ? PlaceAxes::Plane : PlaceAxes::Degrees, x, y);
}

void addJsonPlaces(std::vector<LabelledJson>& entries, const Json& settings, PlaceList& places,
                   Reading& reading) {
  std::vector<std::optional<JsonPosition>> positions;
  positions.reserve(entries.size());
  for (LabelledJson& entry : entries) positions.push_back(findJsonPosition(entry.place));
  settlePairOrder(positions, reading);
  for (size_t index = 0; index < entries.size(); ++index) {
    const auto& [label, place] = entries[index];
    if (!place.is_object()) throw InputError(fmt::format("In the JSON, {} is no place.", label));
    places.open(label);
    if (positions[index]) setJsonPosition(*positions[index], places);
    setJsonFields(place, places);
    if (index == 0) setJsonFields(settings, places);
  }
}

/// Lists of routes look much the same, but differ in length or begin at one point.
bool isJsonGrid(const Json& rows) {
  if (!rows.is_array() || rows.size() < 2 || rows[0].size() < 2) return false;
  const auto isRow = [&](const Json& row) {
    return row.is_array() && row.size() == rows[0].size() &&
           std::all_of(row.begin(), row.end(),
                       [](const Json& cell) { return cell.is_primitive(); });
  };
  return std::all_of(rows.begin(), rows.end(), isRow) &&
         std::any_of(rows.begin(), rows.end(),
                     [&](const Json& row) { return row[0] != rows[0][0]; });
}

InstanceData readJsonGrid(const Json& rows, const ReadOptions& options, Reading& reading) {
  reading.format = kJsonListFormat;
  CellText text;
  for (size_t row = 0; row < rows.size(); ++row) {
    text.openRow(fmt::format("entry {}", row + 1));
    for (size_t column = 0; column < rows[row].size(); ++column) {
      text.put(column, cellOfJson(rows[row][column]));
    }
  }
  return text.read(options, reading);
}

JsonList longestJsonList(Json& root) {
  const std::vector<JsonList> lists = findJsonLists(root);
  const auto rank = [](const JsonList& list) {
    return std::pair(roleOfJsonKey(list.path).empty(), list.list->size());
  };
  if (!lists.empty()) return *std::ranges::max_element(lists, {}, rank);
  // Tables know more titles for coordinates.
  if (root.is_array() && !root.empty() && root[0].is_object()) return {"", &root, &root};
  throw InputError(
      "This JSON holds no TOP Lab instance, and no list of places with latitude and longitude, or "
      "x and y.");
}

}  // namespace

InstanceData readJsonPlaces(Json& root, const ReadOptions& options, Reading& reading) {
  if (isJsonGrid(root)) return readJsonGrid(root, options, reading);
  const JsonList found = longestJsonList(root);
  PlaceList places(reading, kJsonListFormat);
  std::vector<LabelledJson> entries;
  for (Json& place : std::exchange(*found.list, nullptr)) {
    const std::string name = place.contains("name") ? cellOfJson(place["name"]) : "";
    entries.push_back({placeLabel("place", entries.size() + 1, name), std::move(place)});
    if (entries.size() > kMaxPoints) break;
  }
  takeJsonDepots(*found.owner, entries);
  Json settings = takeJsonSettings(*found.owner);
  if (settings.empty()) settings = takeJsonSettings(root);
  places.name = cellOfJson(takeMember(root, "name"));
  addJsonPlaces(entries, settings, places, reading);
  leaveOutJsonFields(root, "", "", places.leftOut);
  return places.read(options);
}

}  // namespace toplab
