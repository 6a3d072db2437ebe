#include "fuzz/checks.hpp"
#include "io/archive/archive.hpp"
#include "io/file_limits.hpp"
#include "model/error.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  using namespace toplab;
  try {
    size_t total = 0;
    for (const NamedFile& file : unpack({"set.zip", std::string(fuzz::asText(data, size))})) {
      total += file.bytes.size();
      fuzz::readAndRoundTrip(file.bytes);
    }
    fuzz::require(total <= kMaxFileBytes, "at most 64 MB after unpacking");
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
