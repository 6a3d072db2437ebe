#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace toplab {

/// What `toplab construct` or `solve` has printed, with the lines emptied whose numbers would pass
/// for stops: those above the score, and the timetables. Nothing for any other text.
std::optional<std::string> routesOfPrintout(std::string_view text);

}  // namespace toplab
