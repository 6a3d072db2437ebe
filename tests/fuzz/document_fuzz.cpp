#include "fuzz/checks.hpp"
#include "io/document/read_document.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  using namespace toplab;
  if (!looksLikeJson(fuzz::asText(data, size))) return -1;
  fuzz::readAndRoundTrip(fuzz::asText(data, size));
  return 0;
}
