#pragma once

#include <string>
#include <string_view>

namespace toplab {

/// For element content and attribute values. Control characters, which XML forbids, are dropped.
std::string escapeXml(std::string_view text);

/// One CSV cell, quoted if need be. Text that a spreadsheet would run as a formula gets a leading
/// apostrophe; a plain number such as -3.5 does not.
std::string csvCell(std::string_view text);

std::string escapeLatex(std::string_view text);

/// For one cell of a table.
std::string escapeMarkdown(std::string_view text);

}  // namespace toplab
