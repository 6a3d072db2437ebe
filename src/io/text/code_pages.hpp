#pragma once

#include <string_view>

namespace toplab {

/// The characters of the bytes 0x80 to 0xFF.
using CodePage = std::u16string_view;

/// By a name such as "ISO-8859-2". Empty for one that is not known.
CodePage codePageNamed(std::string_view name);

}  // namespace toplab
