#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace toplab {

/// Turns a file into UTF-8 with '\n' line ends and plain spaces. Reads UTF-8, UTF-16 and UTF-32,
/// and anything else as Windows-1252 with a warning. Throws InputError, saying what to do
/// instead, for a file that is empty, too large or not text.
std::string decodeText(std::string_view bytes, std::vector<std::string>& warnings);

/// Leaves UTF-8 as it is and reads other bytes as Windows-1252.
std::string toUtf8(std::string_view bytes);

}  // namespace toplab
