#include "app/import/matrix_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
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

Reading UnclearFile::read() const {
  ReadOptions whole = options;
  if (matrix) std::tie(whole.matrixName, whole.matrix) = std::tie(matrix->name, matrix->bytes);
  return proposeReading(file->bytes, file->name, whole);
}

size_t UnclearFile::plainBytes() const {
  constexpr size_t kUsualPacking = 6;
  const auto bytesOf = [](const SharedFile& part) -> size_t {
    if (!part) return 0;
    return part->bytes.size() * (isPacked(*part) ? kUsualPacking : 1);
  };
  return bytesOf(file) + bytesOf(matrix);
}

UnclearFile withMatrix(UnclearFile places, SharedFile matrix) {
  places.matrix = std::move(matrix);
  places.options.units.matrix = MeasureUnit::Unknown;
  return places;
}

std::string faultOfJoining(const UnclearFile& places) {
  const Reading joined = places.read();
  if (joined.instance) return "";
  return fmt::format("{} was not joined to {}. {}", places.matrix->name, places.file->name,
                     joined.fault);
}

bool JoinTask::isDoneWithinFrame() const {
  constexpr int kMostPoints = 1'000;
  return places.isReadWithinFrame() && (places.file || instance->size() <= kMostPoints);
}

JoinTask::Result JoinTask::run() const {
  if (places.file) return {.fault = faultOfJoining(places)};
  UnclearFile written = places;
  written.file = std::make_shared<const NamedFile>(
      NamedFile{instance->name(), jsonText(makeDocument(*instance))});
  return {written.file, faultOfJoining(written)};
}

}  // namespace toplab
