#pragma once

#include <optional>
#include <string_view>

#include "io/archive/zip_reader.hpp"

namespace toplab {

/// A document that is stored as a container of parts, mostly as a zip.
enum class Package {
  Workbook,
  Kmz,
  BinaryWorkbook,
  OldOffice,
  OpenSpreadsheet,
  OpenDocument,
  Apple,
  Word,
  OtherOffice,
  DamagedOffice,
};

std::optional<Package> packageOf(std::string_view bytes);

/// Throws InputError that names the kind of file, and says what to do instead.
[[noreturn]] void refusePackage(Package package);

/// The main document of a KMZ, or null for a zip that is none.
const ZipEntry* mainKmlOf(const ZipReader& zip);

}  // namespace toplab
