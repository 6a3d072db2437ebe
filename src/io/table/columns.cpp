#include "io/table/columns.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/table/titles.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr ColumnInfo kColumnInfos[]{
    {PointColumn::Ignored, "skip", "Ignore"},
    {PointColumn::Name, "name", "Name"},
    {PointColumn::X, "x", "x"},
    {PointColumn::Y, "y", "y"},
    {PointColumn::Latitude, "latitude", "Latitude"},
    {PointColumn::Longitude, "longitude", "Longitude"},
    {PointColumn::Score, "score", "Score"},
    {PointColumn::Duration, "duration", "Visit duration"},
    {PointColumn::Role, "role", "Start or end"},
    {PointColumn::Vehicles, "vehicles", "Vehicles"},
    {PointColumn::Budget, "tmax", "Budget"},
    {PointColumn::Speed, "speed", "Speed"},
    {PointColumn::LatLon, "latlon", "Lat, lon"},
    {PointColumn::LonLat, "lonlat", "Lon, lat"},
    {PointColumn::XY, "xy", "x, y"},
    {PointColumn::Travel, "matrix", "Matrix"},
    {PointColumn::Open, "open", "Opens"},
    {PointColumn::Close, "close", "Closes"},
    {PointColumn::OpeningHours, "hours", "Hours"},
    {PointColumn::Required, "required", "Required"},
    {PointColumn::Excluded, "excluded", "Excluded"},
    {PointColumn::Departure, "departure", "Departure"},
};

}  // namespace

std::span<const ColumnInfo> allColumns() { return kColumnInfos; }

std::string titleKey(std::string_view title) {
  return labelKey(title.substr(0, std::min<size_t>(title.find_first_of("(["), 80)));
}

PointColumn columnTitled(std::string_view title) {
  const ColumnTitle read = readColumnTitle(title);
  return read.isCertain() ? read.column : PointColumn::Ignored;
}

size_t indexOfColumn(std::span<const PointColumn> columns, PointColumn column) {
  return std::ranges::find(columns, column) - columns.begin();
}

std::vector<PointColumn> parseColumns(std::string_view list) {
  std::vector<PointColumn> columns;
  for (std::string_view name; !(name = takeWord(list, ", ")).empty();) {
    const auto info = std::ranges::find(kColumnInfos, name, &ColumnInfo::id);
    columns.push_back(info != std::end(kColumnInfos) ? info->column : columnTitled(name));
    if (columns.back() == PointColumn::Ignored && !isOneOf(name, "skip ignore id -")) {
      throw InputError(
          fmt::format("{} is not a column. Use name, x, y, lat, lon, latlon, score, duration, "
                      "role, open, close, hours, required or skip.",
                      excerpt(name)));
    }
  }
  return columns;
}

std::optional<char> parseDecimalMark(std::string_view word) {
  if (word.empty()) return std::nullopt;
  if (word == "point" || word == "comma") return word == "point" ? '.' : ',';
  throw InputError(fmt::format("The decimal mark is point or comma, not {}.", excerpt(word)));
}

std::string columnList(std::span<const PointColumn> columns) {
  std::string list;
  for (const PointColumn column : columns)
    list.append(list.empty() ? "" : ",").append(infoOf(column).id);
  return list;
}

}  // namespace toplab
