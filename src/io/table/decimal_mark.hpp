#pragma once

#include "io/reading.hpp"
#include "io/table/table.hpp"

namespace toplab {

/// The mark that the table's numbers use. Adds a question when they can be read either way.
char findDecimalMark(const PointTable& table, const std::vector<PointColumn>& columns,
                     std::vector<Question>& questions);

}  // namespace toplab
