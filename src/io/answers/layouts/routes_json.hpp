#pragma once

#include "io/answers/stated_answer.hpp"
#include "io/document/json.hpp"

namespace toplab {

/// Reads one answer in JSON that is no TOP Lab document: VROOM's, op-solver's, or anyone's lists
/// and objects with the usual keys. It has no lists if none were found.
StatedAnswer readRoutesJson(const Json& root, const Instance& instance);

}  // namespace toplab
