#pragma once

#include <span>

#include "io/reading.hpp"
#include "io/table/column_facts.hpp"

namespace toplab {

/// What each column holds, by its title and its cells. Any guess adds a question that names it.
/// Places are not needed where a matrix gives the trips.
std::vector<PointColumn> findColumns(const PointTable& table, std::span<const ColumnFacts> facts,
                                     bool needsPlaces, std::vector<Question>& questions);

/// The column of numbers or codes by which another file may refer to the points.
std::optional<size_t> findIdColumn(const PointTable& table, std::span<const ColumnFacts> facts);

}  // namespace toplab
