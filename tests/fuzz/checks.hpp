#pragma once

#include <cstdint>
#include <string_view>

namespace toplab::fuzz {

inline std::string_view asText(const std::uint8_t* data, size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

/// Aborts, which the fuzzer reports, unless `holds`.
void require(bool holds, const char* promise);

/// Reads an instance, and requires that every format that can hold it gives the same problem back.
void readAndRoundTrip(std::string_view bytes);

}  // namespace toplab::fuzz
