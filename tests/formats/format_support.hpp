#pragma once

#include <algorithm>

#include "io/reading_support.hpp"
#include "io/write/ignored_parts.hpp"

namespace toplab::testing {

/// The fuzzers' seeds double as samples.
inline std::string formatSample(const std::string& path) {
  return contentOf("tests/fuzz/seeds/" + path);
}

inline Reading goodReading(std::string_view bytes, const ReadOptions& options = {}) {
  Reading reading = proposeReading(bytes, "test", options);
  INFO(reading.fault);
  REQUIRE(reading.instance);
  return reading;
}

inline void checkRefusal(std::string_view bytes, std::string_view cause,
                         const ReadOptions& options = {}) {
  checkMentions(proposeReading(bytes, "test", options).fault, cause);
}

inline void checkLeftOut(const Reading& reading, std::string_view part) {
  checkMentions(ignoredText(reading.ignored), part);
}

/// What the samples of places hold.
inline std::vector<Point> innCafeAndMill() {
  return {{14.5, 46.05, 0, 0, "Inn"},
          {14.512, 46.061, 5, 0, "Café, old"},
          {14.52, 46.04, 7, 0, "Mill"}};
}

inline Reading checkSamplePlaces(std::string_view bytes) {
  INFO(bytes.substr(0, 1000));
  Reading reading = goodReading(bytes);
  CHECK(reading.instance->metric() == Metric::GreatCircle);
  CHECK(reading.instance->data().points == innCafeAndMill());
  return reading;
}

}  // namespace toplab::testing
