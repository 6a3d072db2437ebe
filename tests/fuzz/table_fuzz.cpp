#include "fuzz/checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  using namespace toplab;
  fuzz::readAndRoundTrip(fuzz::asText(data, size));
  return 0;
}
