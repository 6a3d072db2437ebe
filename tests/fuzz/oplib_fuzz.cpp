#include <string>

#include "fuzz/checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  using namespace toplab;
  // The first line keeps every input with the TSPLIB reader.
  fuzz::readAndRoundTrip("COST_LIMIT : 20\n" + std::string(fuzz::asText(data, size)));
  return 0;
}
