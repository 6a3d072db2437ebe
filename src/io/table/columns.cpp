#include "io/table/columns.hpp"

#include <fmt/core.h>

#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr ColumnInfo kColumnInfos[]{
    {PointColumn::Ignored, "skip", "Ignore", "ignore id"},
    {PointColumn::Name, "name", "Name",
     "names label title place location site city town poi placename sitename locationname "
     "customername stopname nom nombre nome naam ort"},
    {PointColumn::X, "x", "x", "xcoord xcoordinate coordx coordinatex xpos posx xposition easting"},
    {PointColumn::Y, "y", "y",
     "ycoord ycoordinate coordy coordinatey ypos posy yposition northing"},
    {PointColumn::Latitude, "latitude", "Latitude", "lat latitud latitudine breite breitengrad"},
    {PointColumn::Longitude, "longitude", "Longitude",
     "lon long lng longitud longitudine länge längengrad"},
    {PointColumn::Score, "score", "Score",
     "scores prize prizes profit profits reward rewards value points benefit gain s punkte "
     "puntos puntuación beneficio premio punteggio"},
    {PointColumn::Duration, "duration", "Visit duration",
     "visit visitduration visittime service servicetime serviceduration stay dwell dwelltime "
     "time minutes hours dauer durée duración durata"},
    {PointColumn::Role, "role", "Start or end", "depot"},
    {PointColumn::Vehicles, "vehicles", "Vehicles", "numberofvehicles"},
    {PointColumn::Budget, "tmax", "Budget", "budget timelimit costlimit timebudget"},
    {PointColumn::Speed, "speed", "Speed", "velocity"},
};

PointColumn columnOfKey(std::string_view key) {
  for (const ColumnInfo& info : kColumnInfos) {
    if (key == info.id || isOneOf(key, info.titles)) return info.column;
  }
  return PointColumn::Ignored;
}

}  // namespace

std::span<const ColumnInfo> allColumns() { return kColumnInfos; }

std::string titleKey(std::string_view title) {
  return labelKey(title.substr(0, std::min<size_t>(title.find_first_of("(["), 80)));
}

PointColumn columnTitled(std::string_view title) {
  const PointColumn column = columnOfKey(titleKey(title));
  const size_t gap = title.find_last_of(" _-");
  if (column != PointColumn::Ignored || gap == std::string_view::npos) return column;
  const bool endsInUnit = isOneOf(labelKey(title.substr(gap)),
                                  "km m mi deg degrees dd min mins minutes h hr hrs hours");
  return endsInUnit ? columnOfKey(titleKey(title.substr(0, gap))) : PointColumn::Ignored;
}

std::vector<PointColumn> parseColumns(std::string_view list) {
  std::vector<PointColumn> columns;
  for (std::string_view name; !(name = takeWord(list, ", ")).empty();) {
    columns.push_back(columnTitled(name));
    if (columns.back() == PointColumn::Ignored && !isOneOf(name, "skip ignore id -")) {
      throw InputError(fmt::format(
          "{} is not a column. Use name, x, y, lat, lon, score, duration, role or skip.",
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
