#pragma once

#include "io/results/imported_routes.hpp"

namespace toplab {

struct ResultsReading {
  ImportedResults results;
  /// The instances of the results, as far as they are at hand, in the order in which they occur.
  std::vector<InstancePtr> instances;
};

/// Reads tables of scores, answers and documents together. Throws InputError on a faulty table, or
/// when no file gives a result. Any other file that gives none is named in a remark.
ResultsReading readResults(std::span<const NamedFile> files, const ResultsContext& context);

/// The first that has the sample's name, vehicles and budget, or null.
InstancePtr instanceOfSample(const ImportedSample& sample, std::span<const InstancePtr> instances);

}  // namespace toplab
