#pragma once

#include <span>

#include "io/table/column_facts.hpp"

namespace toplab {

/// Its title, or its number from 1 if it has none.
std::string nameOfColumn(const PointTable& table, size_t index);

/// Adds to `reading.ignored` the columns that it gives no meaning, and the lines that were not
/// used.
void listWhatIsLeftOut(const PointTable& table, std::span<const ColumnFacts> facts,
                       Reading& reading);

}  // namespace toplab
