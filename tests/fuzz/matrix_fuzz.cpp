#include "fuzz/checks.hpp"
#include "io/read_instance.hpp"

/// A list of places, a form feed and a matrix; or a matrix alone.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  using namespace toplab;
  const std::string_view text = fuzz::asText(data, size);
  const size_t gap = text.find('\f');
  const std::string_view matrix = text.substr(gap + 1);
  fuzz::readAndRoundTrip(matrix);
  if (gap == text.npos || matrix.empty()) return 0;
  for (ReadOptions options : {ReadOptions{}, {.tmax = 8}, {.tmax = 8, .speed = 5}}) {
    options.matrix = matrix;
    const Reading reading = proposeReading(text.substr(0, gap), "places.csv", options);
    fuzz::require((reading.instance == nullptr) != reading.fault.empty(), "an instance or a fault");
    fuzz::require(!reading.instance || reading.instance->metric() == Metric::Matrix,
                  "the matrix is used");
  }
  return 0;
}
