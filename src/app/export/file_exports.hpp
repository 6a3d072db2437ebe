#pragma once

#include <span>

#include "app/workspace/workspace.hpp"
#include "io/write/write_instance.hpp"
#include "model/solution.hpp"

namespace toplab {

struct FileExport {
  const char* label;
  const char* ending;  ///< Follows the instance's name in the file's.
  const char* mediaType;
  WrittenFile (*write)(const Instance&, const Solution&);
};

std::span<const FileExport> instanceExports();
/// GeoJSON and GPX are among them only for places on the Earth.
std::span<const FileExport> routeExports(const Instance& instance);

/// Downloads the file, or gives a notice of why its format cannot hold the instance.
void exportFile(Workspace& workspace, const FileExport& format, const Solution& solution = {});

/// Excel reads a CSV file as UTF-8 only if it begins with a byte-order mark.
std::string markedForSpreadsheets(std::string csv);

}  // namespace toplab
