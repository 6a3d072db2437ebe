#include "io/table/columns.hpp"

#include <fmt/core.h>

#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr ColumnInfo kColumnInfos[]{
    {Column::Ignored, "skip", "Ignore", "ignore id"},
    {Column::Name, "name", "Name",
     "names label title place location site city town poi placename sitename locationname "
     "customername stopname nom nombre nome naam ort"},
    {Column::X, "x", "x", "xcoord xcoordinate coordx coordinatex xpos posx xposition easting"},
    {Column::Y, "y", "y", "ycoord ycoordinate coordy coordinatey ypos posy yposition northing"},
    {Column::Latitude, "latitude", "Latitude", "lat latitud latitudine breite breitengrad"},
    {Column::Longitude, "longitude", "Longitude",
     "lon long lng longitud longitudine länge längengrad"},
    {Column::Score, "score", "Score",
     "scores prize prizes profit profits reward rewards value points benefit gain s punkte "
     "puntos puntuación beneficio premio punteggio"},
    {Column::Duration, "duration", "Visit duration",
     "visit visitduration visittime service servicetime serviceduration stay dwell dwelltime "
     "time minutes hours dauer durée duración durata"},
    {Column::Role, "role", "Start or end", "depot"},
    {Column::Vehicles, "vehicles", "Vehicles", "numberofvehicles"},
    {Column::Budget, "tmax", "Budget", "budget timelimit costlimit timebudget"},
    {Column::Speed, "speed", "Speed", "velocity"},
};

Column columnOfKey(std::string_view key) {
  for (const ColumnInfo& info : kColumnInfos) {
    if (key == info.id || isOneOf(key, info.titles)) return info.column;
  }
  return Column::Ignored;
}

}  // namespace

std::span<const ColumnInfo> allColumns() { return kColumnInfos; }

std::string titleKey(std::string_view title) {
  return labelKey(title.substr(0, std::min<size_t>(title.find_first_of("(["), 80)));
}

Column columnTitled(std::string_view title) {
  const Column column = columnOfKey(titleKey(title));
  const size_t gap = title.find_last_of(" _-");
  if (column != Column::Ignored || gap == std::string_view::npos) return column;
  const bool endsInUnit = isOneOf(labelKey(title.substr(gap)),
                                  "km m mi deg degrees dd min mins minutes h hr hrs hours");
  return endsInUnit ? columnOfKey(titleKey(title.substr(0, gap))) : Column::Ignored;
}

std::vector<Column> parseColumns(std::string_view list) {
  std::vector<Column> columns;
  for (std::string_view name; !(name = takeWord(list, ", ")).empty();) {
    columns.push_back(columnTitled(name));
    if (columns.back() == Column::Ignored && !isOneOf(name, "skip ignore id -")) {
      throw InputError(fmt::format(
          "{} is not a column. Use name, x, y, lat, lon, score, duration, role or skip.",
          excerpt(name)));
    }
  }
  return columns;
}

std::string columnList(std::span<const Column> columns) {
  std::string list;
  for (const Column column : columns)
    list.append(list.empty() ? "" : ",").append(infoOf(column).id);
  return list;
}

}  // namespace toplab
