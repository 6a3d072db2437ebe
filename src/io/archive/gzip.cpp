#include "io/archive/gzip.hpp"

#include <zlib.h>

#include <algorithm>
#include <array>
#include <memory>
#include <new>

#include "io/file_limits.hpp"
#include "model/error.hpp"

namespace toplab {

std::string gunzip(std::string_view bytes, size_t& bytesLeft) {
  if (bytes.size() > kMaxFileBytes) throw InputError(kTooLargeMessage);
  constexpr int kGzipWindowBits = MAX_WBITS + 16;
  z_stream stream{.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data())),
                  .avail_in = static_cast<uInt>(bytes.size())};
  if (inflateInit2(&stream, kGzipWindowBits) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
  std::string unpacked;
  std::array<char, 32'768> block{};
  for (;;) {
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = block.size();
    const int status = inflate(&stream, Z_NO_FLUSH);
    const size_t count = block.size() - stream.avail_out;
    const bool fits = count <= bytesLeft;
    bytesLeft -= std::min(count, bytesLeft);
    if (!fits) throw InputError(kUnpacksTooLargeMessage);
    unpacked.append(block.data(), count);
    if (status == Z_OK) continue;
    if (status != Z_STREAM_END) throw InputError("The gzip file is damaged or incomplete.");
    // Gzip files may be joined end to end, or padded with zeros.
    if (bytes.find_first_not_of('\0', bytes.size() - stream.avail_in) == bytes.npos)
      return unpacked;
    inflateReset(&stream);
  }
}

std::string gunzip(std::string_view bytes) {
  size_t bytesLeft = kMaxFileBytes;
  return gunzip(bytes, bytesLeft);
}

}  // namespace toplab
