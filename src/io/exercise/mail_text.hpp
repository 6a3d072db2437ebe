#pragma once

#include <string>
#include <string_view>

namespace toplab {

/// The bytes of any file, made fit to search for ASCII: UTF-16 loses its zero bytes, and the
/// base64 parts of a saved mail follow in the clear.
std::string searchableText(std::string_view bytes);

/// The length of what mail may have put into a link at the start of `text`, or 0: a line break, a
/// space, the ">" of a quotation, or an escape or a tag for one of these.
size_t lengthOfMailGap(std::string_view text);

}  // namespace toplab
