#include "fuzz/checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  using namespace toplab;
  // The seeds are other programs' JSON: GeoJSON, lists of places and OSRM's table.
  const std::string_view text = fuzz::asText(data, size);
  if (text.find_first_of("{[") != 0 || text.find("toplab") != text.npos) return -1;
  fuzz::readAndRoundTrip(text);
  return 0;
}
