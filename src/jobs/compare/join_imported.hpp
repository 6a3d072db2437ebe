#pragma once

#include "jobs/compare/comparison.hpp"

namespace toplab {

/// Adds the request's imported methods to the entrants, and their runs to the instances that they
/// name. Where nothing is to be run, scores that stand alone get a row without an instance.
void joinImported(Comparison& comparison);

/// The routes of an imported sample's valid runs. None for any other sample.
std::vector<Routes> importedRoutesOf(const Sample& sample);

}  // namespace toplab
