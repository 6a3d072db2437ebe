#pragma once

#include <algorithm>

#include "io/reading_support.hpp"
#include "io/table/columns.hpp"
#include "io/write/ignored_parts.hpp"

namespace toplab::testing {

/// The answers of someone who walks for two hours.
inline const ReadOptions kTwoHourWalk{.vehicles = 1, .tmax = 2, .end = 0, .speed = 4.5};

/// The reading of a text that must be readable.
inline Reading readingOfSheet(std::string_view text, const ReadOptions& options = kTwoHourWalk) {
  Reading reading = proposeReading(text, "sheet.csv", options);
  INFO(text << reading.fault);
  REQUIRE(reading.instance);
  return reading;
}

/// All that the user is told.
inline std::string remarksOfSheet(const Reading& reading) {
  std::string text = ignoredText(reading.ignored);
  for (const std::string& warning : reading.warnings) text += warning;
  for (const Question& question : reading.questions) text += question.text;
  return text;
}

template <class Value>
std::vector<Value> ofEachPoint(const Reading& reading, Value Point::* member) {
  std::vector<Value> values;
  for (const Point& point : reading.instance->data().points) values.push_back(point.*member);
  return values;
}

using SheetNumbers = std::vector<double>;
using SheetNames = std::vector<std::string>;

}  // namespace toplab::testing
