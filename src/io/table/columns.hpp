#pragma once

#include <span>
#include <string_view>

#include "io/reading.hpp"

namespace toplab {

struct ColumnInfo {
  PointColumn column;
  std::string_view id;      ///< In --columns and in the headers that TOP Lab writes.
  std::string_view label;   ///< On the page.
  std::string_view titles;  ///< The other titles that it goes by, as labelKey gives them.
};

/// In the order of the enumeration.
std::span<const ColumnInfo> allColumns();
inline const ColumnInfo& infoOf(PointColumn column) {
  return allColumns()[static_cast<size_t>(column)];
}

/// A title without its unit, as labelKey gives it: "Visit time (min)" gives "visittime".
std::string titleKey(std::string_view title);
/// PointColumn::Ignored for a title that is not known.
PointColumn columnTitled(std::string_view title);

/// Reads "name,lon,lat,score". Throws InputError on a name that is not known.
std::vector<PointColumn> parseColumns(std::string_view list);
std::string columnList(std::span<const PointColumn> columns);

/// Reads "point" or "comma", and gives nothing for "". Throws InputError on any other word.
std::optional<char> parseDecimalMark(std::string_view word);

}  // namespace toplab
