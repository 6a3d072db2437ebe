#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "io/archive/gzip.hpp"
#include "io/archive/zip_reader.hpp"

namespace toplab {

struct NamedFile {
  std::string name;
  std::string bytes;

  static auto fields(auto& f) { return std::tie(f.name, f.bytes); }
};

using SharedFile = std::shared_ptr<const NamedFile>;
using SharedFiles = std::shared_ptr<const std::vector<NamedFile>>;

inline size_t bytesOfFiles(const std::vector<NamedFile>& files) {
  size_t bytes = 0;
  for (const NamedFile& file : files) bytes += file.bytes.size();
  return bytes;
}

inline bool isPacked(const NamedFile& file) { return isZip(file.bytes) || isGzip(file.bytes); }

/// Hidden files, and those that macOS and Windows leave in folders.
bool isClutter(std::string_view path);

/// The files of a zip and of zips inside it, sorted by path and without clutter. A gzip file is
/// unpacked and loses its ".gz". Any other file, a Package included, comes back as it is. Throws
/// InputError when damaged or over a limit.
std::vector<NamedFile> unpack(NamedFile file);

}  // namespace toplab
