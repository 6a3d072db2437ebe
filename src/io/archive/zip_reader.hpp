#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace toplab {

bool isZip(std::string_view bytes);

struct ZipEntry {
  std::string path;  ///< In UTF-8, with forward slashes. A folder's ends in one.
  std::uint64_t size;
  std::uint64_t offset;  ///< Of its record in the zip's directory.
  std::uint64_t index;
};

/// A view of a zip's bytes. Throws InputError when the zip is damaged or over a limit.
class ZipReader {
 public:
  explicit ZipReader(std::string_view bytes);

  const std::vector<ZipEntry>& entries() const { return entries_; }
  /// In any letter case. Null when there is none.
  const ZipEntry* find(std::string_view path) const;
  /// Takes the entry's size from `bytesLeft`.
  std::string read(const ZipEntry& entry, size_t& bytesLeft) const;

 private:
  struct Handle;

  std::shared_ptr<Handle> handle_;
  std::vector<ZipEntry> entries_;
};

void requireFewZipEntries(size_t entries);

}  // namespace toplab
