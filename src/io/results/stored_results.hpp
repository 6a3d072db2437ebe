#pragma once

#include "io/link/fields.hpp"
#include "io/results/imported_results.hpp"

namespace toplab {

/// Whether links and autosave can hold them. Of larger ones, they hold only a remark.
bool canBeStored(const ImportedResults& results);

/// For SharedResults::storedSamples(). It is the slow part of storing results.
std::vector<std::string> storedFormOfSamples(std::vector<ImportedSample> samples);

/// Routes that are read here have not been validated. A comparison does that as it takes them in.
void describeImportedResults(Fields& fields, int tag, SharedResults& results);

}  // namespace toplab
