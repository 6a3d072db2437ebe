#pragma once

#include <vector>

#include "io/tsplib/tsplib_file.hpp"

namespace toplab {

/// The full, symmetric matrix of an EXPLICIT file in any of TSPLIB's nine matrix formats.
std::vector<double> readEdgeWeights(const TsplibFile& file, size_t size);

}  // namespace toplab
