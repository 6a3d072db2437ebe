#pragma once

#include <string>
#include <string_view>

namespace toplab {

inline bool isGzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

/// Takes what it unpacks from `bytesLeft`. Throws InputError when damaged, or when that runs out.
std::string gunzip(std::string_view bytes, size_t& bytesLeft);
/// Within the limit for one file.
std::string gunzip(std::string_view bytes);

}  // namespace toplab
