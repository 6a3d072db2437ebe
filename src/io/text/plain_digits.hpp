#pragma once

#include <string>
#include <string_view>

namespace toplab {

/// Turns the digits of other scripts, and full-width letters and punctuation, into ASCII. Keyboards
/// for Chinese, Japanese, Arabic and other languages type these. The text must be UTF-8.
std::string withPlainDigits(std::string_view text);

}  // namespace toplab
