#pragma once

#include "jobs/compare/comparison.hpp"

namespace toplab {

/// Adds the request's imported methods to the entrants, and their samples, still empty, to the
/// instances that they name. Where nothing is to be run, scores that stand alone get a row without
/// an instance.
void joinImported(Comparison& comparison);

}  // namespace toplab
