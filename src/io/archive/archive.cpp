#include "io/archive/archive.hpp"

#include <fmt/core.h>
#include <minizip/unzip.h>

#include <algorithm>
#include <array>
#include <memory>

#include "io/file_limits.hpp"
#include "io/text/decode.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr int kDeepestZip = 3;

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

class Unpacker {
 public:
  void add(NamedFile file, int depth) {
    if (!isZip(file.bytes) || isWorkbook(file.bytes) || depth == kDeepestZip) {
      files.push_back(std::move(file));
      return;
    }
    ZipSource source{file.bytes};
    const std::unique_ptr<void, decltype(&unzClose)> zip(source.open(), unzClose);
    requireIntactZip(zip != nullptr);
    int status = unzGoToFirstFile(zip.get());
    for (; status == UNZ_OK; status = unzGoToNextFile(zip.get())) {
      addEntry(zip.get(), file.name, depth);
    }
    requireIntactZip(status == UNZ_END_OF_LIST_OF_FILE);
  }

  std::vector<NamedFile> files;

 private:
  void addEntry(unzFile zip, const std::string& archiveName, int depth) {
    if (++entries_ > kMaxArchiveFiles) {
      throw InputError(fmt::format("The zip holds more than {} files.", kMaxArchiveFiles));
    }
    unz_file_info64 info{};
    std::array<char, 1024> path{};
    requireIntactZip(unzGetCurrentFileInfo64(zip, &info, path.data(), path.size() - 1, nullptr, 0,
                                             nullptr, 0) == UNZ_OK);
    const std::string name = toUtf8(path.data());
    if (name.ends_with('/') || isClutter(name)) return;
    if ((info.flag & 1) != 0) throw InputError("The zip has a password. Unpack it first.");
    if (info.compression_method != 0 && info.compression_method != Z_DEFLATED) {
      throw InputError("The zip uses a compression other than deflate. Unpack it first.");
    }
    // Entries may overlap, so the packed bytes count too.
    const ZPOS64_T weight = std::max(info.uncompressed_size, info.compressed_size);
    if (weight > bytesLeft_) {
      throw InputError("The zip unpacks to more than the limit of 64 MB.");
    }
    bytesLeft_ -= weight;
    std::string bytes(info.uncompressed_size, '\0');
    requireIntactZip(unzOpenCurrentFile(zip) == UNZ_OK &&
                     unzReadCurrentFile(zip, bytes.data(), bytes.size()) == bytes.size() &&
                     unzCloseCurrentFile(zip) == UNZ_OK);
    add({archiveName + '/' + name, std::move(bytes)}, depth + 1);
  }

  size_t bytesLeft_ = kMaxFileBytes;
  int entries_ = 0;
};

}  // namespace

bool isZip(std::string_view bytes) {
  return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6");
}

bool isWorkbook(std::string_view bytes) {
  if (bytes.starts_with("\xD0\xCF\x11\xE0")) return true;
  constexpr size_t kFirstPathAt = 30;
  if (!isZip(bytes) || bytes.size() < kFirstPathAt) return false;
  for (const std::string_view path : {"[Content_Types].xml", "_rels/", "xl/", "docProps/",
                                      "mimetypeapplication/vnd.oasis", "Index/Document.iwa"}) {
    if (bytes.substr(kFirstPathAt).starts_with(path)) return true;
  }
  return false;
}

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
  if (file.bytes.starts_with("PK\5\6")) throw InputError("The zip holds no files.");
  Unpacker unpacker;
  unpacker.add(std::move(file), 0);
  if (unpacker.files.empty()) throw InputError("The zip holds no files.");
  std::stable_sort(unpacker.files.begin(), unpacker.files.end(),
                   [](const NamedFile& a, const NamedFile& b) { return a.name < b.name; });
  return std::move(unpacker.files);
}

}  // namespace toplab
