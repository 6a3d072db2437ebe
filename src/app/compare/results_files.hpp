#pragma once

#include "io/results/read_results.hpp"

namespace toplab {

/// Takes the tables of results out of `files`, which it unpacks. With such a table, or when
/// `wantsRoutes`, it takes answers and documents with routes too. Instances stay.
std::vector<NamedFile> takeResultFiles(std::vector<NamedFile>& files, ResultsContext context,
                                       bool wantsRoutes);

}  // namespace toplab
