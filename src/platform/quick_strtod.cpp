#include <fast_float/fast_float.h>

#include <cstring>

// The JSON library reads numbers by strtod(), which in WebAssembly works in emulated 128-bit
// floats. The linker sends those calls here. Both round correctly, so they give the same numbers.
// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming): the linker's names.
extern "C" double __real_strtod(const char* text, char** end);

extern "C" double __wrap_strtod(const char* text, char** end) {
  constexpr size_t kLongestQuickNumber = 40;
  double value = 0;
  const auto [stop, error] =
      fast_float::from_chars(text, text + strnlen(text, kLongestQuickNumber), value);
  if (error != std::errc() || *stop != '\0') return __real_strtod(text, end);
  if (end) *end = const_cast<char*>(stop);
  return value;
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)
