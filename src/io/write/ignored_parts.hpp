#pragma once

#include <span>

#include "io/document/json.hpp"
#include "io/reading.hpp"

namespace toplab {

/// A sentence that names them, or "" when there are none. Of many of one kind, it counts the rest.
std::string ignoredText(std::span<const IgnoredPart> parts);

/// Each has its "kind" and "name", and its "line" and "reason" if there is one.
Json ignoredToJson(std::span<const IgnoredPart> parts);

}  // namespace toplab
