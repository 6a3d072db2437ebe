#pragma once

#include <span>
#include <string_view>

#include "io/reading.hpp"

namespace toplab {

struct ColumnInfo {
  PointColumn column;
  std::string_view id;     ///< In --columns and in the headers that TOP Lab writes.
  std::string_view label;  ///< On the page.
};

/// In the order of the enumeration.
std::span<const ColumnInfo> allColumns();
inline const ColumnInfo& infoOf(PointColumn column) {
  return allColumns()[static_cast<size_t>(column)];
}

/// A title without its unit, as labelKey gives it: "Visit time (min)" gives "visittime".
std::string titleKey(std::string_view title);
/// PointColumn::Ignored unless every word of the title agrees.
PointColumn columnTitled(std::string_view title);
/// Whether it holds one coordinate.
inline bool isAxisColumn(PointColumn column) {
  return column >= PointColumn::X && column <= PointColumn::Longitude;
}
/// Whether each of its cells holds both coordinates.
inline bool isPairColumn(PointColumn column) {
  return column >= PointColumn::LatLon && column <= PointColumn::XY;
}
inline bool isWindowColumn(PointColumn column) {
  return column >= PointColumn::Open && column <= PointColumn::OpeningHours;
}
/// Its place among `columns`, or their number if it has none.
size_t indexOfColumn(std::span<const PointColumn> columns, PointColumn column);
inline bool hasColumn(std::span<const PointColumn> columns, PointColumn column) {
  return indexOfColumn(columns, column) < columns.size();
}

/// Reads "name,lon,lat,score". Throws InputError on a name that is not known.
std::vector<PointColumn> parseColumns(std::string_view list);
std::string columnList(std::span<const PointColumn> columns);

/// Reads "point" or "comma", and gives nothing for "". Throws InputError on any other word.
std::optional<char> parseDecimalMark(std::string_view word);

}  // namespace toplab
