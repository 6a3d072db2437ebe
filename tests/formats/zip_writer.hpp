#pragma once

#include <zlib.h>

#include <string>
#include <vector>

namespace toplab::testing {

struct ZipMember {
  std::string path;
  std::string bytes;
  std::string extraFields;
};

inline std::string littleEndian(size_t value, int width) {
  std::string bytes;
  for (; width > 0; --width, value >>= 8) bytes += static_cast<char>(value & 0xFF);
  return bytes;
}

inline std::string checksumOf(const std::string& bytes) {
  return littleEndian(crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()), 4);
}

/// Without compression.
inline std::string zipOf(const std::vector<ZipMember>& members) {
  const auto zeros = [](size_t count) { return std::string(count, '\0'); };
  std::string body, directory;
  for (const auto& [path, bytes, extra] : members) {
    const std::string size = littleEndian(bytes.size(), 4);
    std::string head = littleEndian(20, 10);
    head.append(checksumOf(bytes)).append(size).append(size);
    head.append(littleEndian(path.size(), 2)).append(littleEndian(extra.size(), 2));
    directory.append("PK\1\2").append(zeros(2)).append(head).append(zeros(10));
    directory.append(littleEndian(body.size(), 4)).append(path).append(extra);
    body.append("PK\3\4").append(head).append(path).append(extra).append(bytes);
  }
  const std::string count = littleEndian(members.size(), 2);
  return body + directory + "PK\5\6" + zeros(4) + count + count +
         littleEndian(directory.size(), 4) + littleEndian(body.size(), 6);
}

}  // namespace toplab::testing
