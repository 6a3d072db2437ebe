#pragma once

#include "app/import/matrix_files.hpp"
#include "io/archive/archive.hpp"
#include "io/reading.hpp"

namespace toplab {

/// Files that were opened together, by what is to be done with them.
struct SortedFiles {
  std::vector<InstancePtr> instances;  ///< The first is to be shown.
  std::vector<UnclearFile> unclear;    ///< These need a preview.
  std::vector<NamedFile> answers;      ///< To the first instance, or else to the current one.
  std::vector<std::string> faults;
  std::vector<std::string> warnings;

  static auto fields(auto& s) {
    return std::tie(s.instances, s.unclear, s.answers, s.faults, s.warnings);
  }
};

/// Its warnings, and a sentence on what it left out.
std::vector<std::string> remarksOfReading(const Reading& reading);

/// Unpacks any zips and reads everything. Nothing is thrown: a bad file becomes a fault.
SortedFiles sortFiles(std::vector<NamedFile> files, const Instance& current);

}  // namespace toplab
