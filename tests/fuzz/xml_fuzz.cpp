#include "fuzz/checks.hpp"
#include "io/text/decode.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  using namespace toplab;
  if (!looksLikeXml(fuzz::asText(data, size))) return -1;
  fuzz::readAndRoundTrip(fuzz::asText(data, size));
  return 0;
}
