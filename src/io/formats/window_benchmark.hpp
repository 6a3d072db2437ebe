#pragma once

#include <string_view>

#include "io/reading.hpp"

/// Solomon's and Cordeau's instances, as the literature on orienteering with time windows has them:
/// two lines of header, then "number x y duration score ... open close", with the depot as 0.
namespace toplab {

bool looksLikeWindowBenchmark(std::string_view text);

/// Only these cut their distances off.
inline bool isWindowBenchmark(const Instance& instance) {
  return instance.metric() == Metric::CutToTenths || instance.metric() == Metric::CutToHundredths;
}

/// Throws InputError on a fault.
InstanceData readWindowBenchmark(std::string_view text, Reading& reading);

}  // namespace toplab
