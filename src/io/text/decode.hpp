#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace toplab {

/// Turns a file into UTF-8 with '\n' line ends and plain spaces. Reads UTF-8, UTF-16 and UTF-32,
/// and anything else as Windows-1252 with a warning. Throws InputError, saying what to do
/// instead, for a file that is empty, too large, XML or not text. Unpacks gzip.
std::string decodeText(std::string_view bytes, std::vector<std::string>& warnings);

/// The same for bytes that are unpacked already and may be XML, whose declared encoding counts.
std::string decodeTextOrXml(std::string_view bytes, std::vector<std::string>& warnings);
bool looksLikeXml(std::string_view text);

/// The last step of decoding. Throws InputError on a control character.
std::string withPlainSpacing(std::string_view text);

/// Leaves UTF-8 as it is, and reads other bytes in a known code page, or else as Windows-1252.
std::string toUtf8(std::string_view bytes, std::string_view codePage = "");
void appendUtf8(std::string& text, char32_t code);

}  // namespace toplab
