#include "io/archive/zip_reader.hpp"

#include <fmt/core.h>
#include <minizip/unzip.h>

#include <algorithm>

#include "io/file_limits.hpp"
#include "io/text/decode.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

/// Lets minizip read from memory.
struct ZipSource {
  std::string_view bytes;
  ZPOS64_T position = 0;

  static ZipSource& of(voidpf stream) { return *static_cast<ZipSource*>(stream); }

  static uLong read(voidpf, voidpf stream, void* buffer, uLong size) {
    ZipSource& source = of(stream);
    const size_t count = source.bytes.copy(static_cast<char*>(buffer), size, source.position);
    source.position += count;
    return count;
  }

  static long seek(voidpf, voidpf stream, ZPOS64_T offset, int origin) {
    ZipSource& source = of(stream);
    if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += source.position;
    if (origin == ZLIB_FILEFUNC_SEEK_END) offset += source.bytes.size();
    if (offset > source.bytes.size()) return -1;
    source.position = offset;
    return 0;
  }

  unzFile open() {
    zlib_filefunc64_def functions{
        .zopen64_file = [](voidpf self, const void*, int) { return self; },
        .zread_file = read,
        .ztell64_file = [](voidpf, voidpf stream) { return of(stream).position; },
        .zseek64_file = seek,
        .zclose_file = [](voidpf, voidpf) { return 0; },
        .zerror_file = [](voidpf, voidpf) { return 0; },
        .opaque = this};
    return unzOpen2_64("", &functions);
  }
};

void requireIntactZip(bool isIntact) {
  if (!isIntact) throw InputError("The zip is damaged or incomplete.");
}

uLong zipNumberAt(std::string_view bytes, size_t at, size_t width) {
  uLong number = 0;
  while (width-- > 0) number = number << 8 | static_cast<unsigned char>(bytes[at + width]);
  return number;
}

/// The name in Info-ZIP's Unicode path field, unless the entry has been renamed since.
std::string_view unicodePath(std::string_view fields, std::string_view path) {
  constexpr uLong kUnicodePathId = 0x7075;
  constexpr size_t kHead = 4, kVersionAndChecksum = 5;
  while (fields.size() >= kHead) {
    const std::string_view field = fields.substr(kHead, zipNumberAt(fields, 2, 2));
    if (zipNumberAt(fields, 0, 2) == kUnicodePathId && field.size() > kVersionAndChecksum &&
        field[0] == 1 &&
        zipNumberAt(field, 1, 4) ==
            crc32(0, reinterpret_cast<const Bytef*>(path.data()), path.size())) {
      return field.substr(kVersionAndChecksum);
    }
    fields.remove_prefix(kHead + field.size());
  }
  return "";
}

ZipEntry currentZipEntry(unzFile zip) {
  unz_file_info64 info{};
  unz64_file_pos position{};
  requireIntactZip(unzGetCurrentFileInfo64(zip, &info, nullptr, 0, nullptr, 0, nullptr, 0) ==
                       UNZ_OK &&
                   unzGetFilePos64(zip, &position) == UNZ_OK);
  std::string path(info.size_filename, '\0'), fields(info.size_file_extra, '\0');
  requireIntactZip(unzGetCurrentFileInfo64(zip, nullptr, path.data(), path.size(), fields.data(),
                                           fields.size(), nullptr, 0) == UNZ_OK);
  // macOS and Linux write UTF-8 without setting its flag, so what is UTF-8 is taken as such.
  const std::string_view unicode = unicodePath(fields, path);
  constexpr size_t kLongestPath = 1024;
  path = toUtf8((unicode.empty() ? path : unicode).substr(0, kLongestPath), "CP437");
  std::ranges::replace(path, '\\', '/');
  return {path, info.uncompressed_size, position.pos_in_zip_directory, position.num_of_file};
}

}  // namespace

struct ZipReader::Handle {
  ZipSource source;
  std::unique_ptr<void, decltype(&unzClose)> zip{nullptr, unzClose};
};

bool isZip(std::string_view bytes) {
  // A zip that was set up to span several disks has a marker first, even if one was enough.
  if (bytes.starts_with("PK\7\10") || bytes.starts_with("PK00")) bytes.remove_prefix(4);
  return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6");
}

ZipReader::ZipReader(std::string_view bytes) : handle_(std::make_shared<Handle>()) {
  if (bytes.starts_with("PK\5\6")) return;
  handle_->source.bytes = bytes;
  handle_->zip.reset(handle_->source.open());
  unzFile zip = handle_->zip.get();
  requireIntactZip(zip != nullptr);
  int status = unzGoToFirstFile(zip);
  for (; status == UNZ_OK; status = unzGoToNextFile(zip)) {
    requireFewZipEntries(entries_.size() + 1);
    entries_.push_back(currentZipEntry(zip));
  }
  requireIntactZip(status == UNZ_END_OF_LIST_OF_FILE);
}

const ZipEntry* ZipReader::find(std::string_view path) const {
  const auto found = std::ranges::find_if(entries_, [&](const ZipEntry& entry) {
    return entry.path.size() == path.size() && lowerCase(entry.path) == lowerCase(path);
  });
  return found == entries_.end() ? nullptr : &*found;
}

std::string ZipReader::read(const ZipEntry& entry, size_t& bytesLeft) const {
  unzFile zip = handle_->zip.get();
  const unz64_file_pos position{entry.offset, entry.index};
  unz_file_info64 info{};
  requireIntactZip(unzGoToFilePos64(zip, &position) == UNZ_OK &&
                   unzGetCurrentFileInfo64(zip, &info, nullptr, 0, nullptr, 0, nullptr, 0) ==
                       UNZ_OK);
  if ((info.flag & 1) != 0) throw InputError("The zip has a password. Unpack it first.");
  if (info.compression_method != 0 && info.compression_method != Z_DEFLATED) {
    throw InputError("The zip uses a compression other than deflate. Unpack it first.");
  }
  // Entries may overlap, so the packed bytes count too.
  const ZPOS64_T weight = std::max(info.uncompressed_size, info.compressed_size);
  if (weight > bytesLeft) throw InputError(kUnpacksTooLargeMessage);
  bytesLeft -= weight;
  std::string bytes(info.uncompressed_size, '\0');
  requireIntactZip(unzOpenCurrentFile(zip) == UNZ_OK &&
                   unzReadCurrentFile(zip, bytes.data(), bytes.size()) == bytes.size() &&
                   unzCloseCurrentFile(zip) == UNZ_OK);
  return bytes;
}

void requireFewZipEntries(size_t entries) {
  if (entries <= kMaxArchiveFiles) return;
  throw InputError(fmt::format("The zip holds more than {} files.", kMaxArchiveFiles));
}

}  // namespace toplab
