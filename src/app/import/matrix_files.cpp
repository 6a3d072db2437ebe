#include "app/import/matrix_files.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/read_instance.hpp"
#include "io/table/columns.hpp"

namespace toplab {

bool isBareMatrix(const Reading& reading) {
  const std::vector<PointColumn>& columns = reading.table.columns;
  return reading.instance && hasColumn(columns, PointColumn::Travel) &&
         std::ranges::all_of(columns, [](PointColumn column) {
           return column <= PointColumn::Name || column == PointColumn::Travel;
         });
}

bool isBareMatrix(const UnclearFile& unclear) {
  return unclear.mayBeBareMatrix &&
         isBareMatrix(proposeReading(unclear.file.bytes, unclear.file.name, unclear.options));
}

std::string attachMatrix(UnclearFile& places, const NamedFile& matrix) {
  ReadOptions options = places.options;
  options.matrix = matrix.bytes;
  options.matrixName = matrix.name;
  options.units.matrix = MeasureUnit::Unknown;
  const Reading joined = proposeReading(places.file.bytes, places.file.name, options);
  if (!joined.instance)
    return fmt::format("{} was not joined to {}. {}", matrix.name, places.file.name, joined.fault);
  places.options = std::move(options);
  return "";
}

}  // namespace toplab
