#pragma once

#include "io/answers/stated_answer.hpp"
#include "io/text/scan.hpp"

namespace toplab {

/// Reads routes as people and their programs print them. Throws InputError on a stop that is no
/// number.
StatedAnswer readRouteLines(std::string_view text, const Instance& instance);

/// Reads text that lists no routes, such as the lines around a table. Its figures become claims
/// that follow `list`, and its other numbers are left out.
void readRemarks(TextLine text, int list, const Instance& instance, StatedAnswer& answer);

}  // namespace toplab
