#pragma once

#include "io/document/json.hpp"
#include "jobs/compare/comparison.hpp"

namespace toplab {

/// What `compare --json` prints and `toplab.compare` returns.
Json compareDocument(const Comparison& comparison, ComparisonReading reading);

}  // namespace toplab
