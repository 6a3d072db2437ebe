#pragma once

#include "io/reading.hpp"
#include "io/table/table.hpp"

namespace toplab {

inline constexpr const char* kNoScoresWarning = "The points have no scores, so each is worth 1.";

/// Whether the columns give both coordinates.
bool givesPlaces(const std::vector<PointColumn>& columns);

/// The metric, and the points without their visit durations, by the columns and the decimal mark
/// of `sample`. Without a column of scores, each point is worth 1.
InstanceData readPoints(const PointTable& table, const TableSample& sample, bool needsPlaces,
                        std::vector<std::string>& warnings);

}  // namespace toplab
