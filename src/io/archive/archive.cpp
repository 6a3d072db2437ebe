#include "io/archive/archive.hpp"

#include <algorithm>

#include "io/archive/gzip.hpp"
#include "io/archive/package.hpp"
#include "io/file_limits.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr int kDeepestZip = 3;

class Unpacker {
 public:
  void add(NamedFile file, int depth) {
    if (isGzip(file.bytes)) unpackGzip(file);
    if (!isZip(file.bytes) || packageOf(file.bytes) || depth == kDeepestZip) {
      files.push_back(std::move(file));
      return;
    }
    const ZipReader zip(file.bytes);
    entries_ += zip.entries().size();
    requireFewZipEntries(entries_);
    for (const ZipEntry& entry : zip.entries()) {
      if (entry.path.ends_with('/') || isClutter(entry.path)) continue;
      add({file.name + '/' + entry.path, zip.read(entry, bytesLeft_)}, depth + 1);
    }
  }

  std::vector<NamedFile> files;

 private:
  void unpackGzip(NamedFile& file) {
    try {
      file.bytes = gunzip(file.bytes, bytesLeft_);
      if (lowerCase(file.name).ends_with(".gz")) file.name.resize(file.name.size() - 3);
    } catch (const InputError&) {
      // One damaged file must not spoil the others, and its reader will name the fault.
      if (bytesLeft_ == 0) throw;
    }
  }

  size_t bytesLeft_ = kMaxFileBytes;
  size_t entries_ = 0;
};

}  // namespace

bool isClutter(std::string_view path) {
  while (!path.empty()) {
    const std::string_view part = takeWord(path, "/\\");
    if (part.starts_with('.') && !isOneOf(part, ". ..")) return true;
    if (isOneOf(part, "__MACOSX Thumbs.db desktop.ini")) return true;
  }
  return false;
}

std::vector<NamedFile> unpack(NamedFile file) {
  if (file.bytes.size() > kMaxFileBytes) throw InputError(kTooLargeMessage);
  Unpacker unpacker;
  unpacker.add(std::move(file), 0);
  if (unpacker.files.empty()) throw InputError("The zip holds no files.");
  std::stable_sort(unpacker.files.begin(), unpacker.files.end(),
                   [](const NamedFile& a, const NamedFile& b) { return a.name < b.name; });
  return std::move(unpacker.files);
}

}  // namespace toplab
