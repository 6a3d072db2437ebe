#pragma once

#include "io/reading.hpp"
#include "io/table/table.hpp"

namespace toplab {

/// The points and the metric, by the columns and the decimal mark of `sample`.
InstanceData readPoints(const PointTable& table, const TableSample& sample,
                        std::vector<std::string>& warnings);

}  // namespace toplab
