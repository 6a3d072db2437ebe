#pragma once

#include <catch2/catch_test_macros.hpp>

#include "io/read_instance.hpp"
#include "support/data.hpp"

namespace toplab::testing {

inline Reading readingOfFile(const std::filesystem::path& path) {
  return proposeReading(contentOf(path), path.string());
}

/// The data of a text that must be readable.
inline InstanceData dataOfText(std::string_view text, const ReadOptions& options = {}) {
  const Reading reading = proposeReading(text, "test.txt", options);
  INFO(reading.fault);
  REQUIRE(reading.instance);
  return reading.instance->data();
}

inline void checkMentions(const std::string& message, std::string_view part) {
  INFO(message << "\nshould mention: " << part);
  CHECK(message.find(part) != std::string::npos);
}

inline std::string withReplaced(std::string text, std::string_view from, std::string_view to) {
  for (size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size()) {
    text.replace(at, from.size(), to);
  }
  return text;
}

}  // namespace toplab::testing
