#pragma once

#include "io/answers/stated_answer.hpp"
#include "io/document/json.hpp"

namespace toplab {

/// A data frame's records, [{"route": 1, "point": 5}, ...], are the rows of a table of routes.
/// Nothing for any other JSON.
std::optional<StatedAnswer> readJsonRecords(const Json& root, const Instance& instance);

}  // namespace toplab
