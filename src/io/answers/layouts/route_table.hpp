#pragma once

#include <span>

#include "io/answers/stated_answer.hpp"
#include "io/table/rows.hpp"

namespace toplab {

/// Reads a table with a row for each stop, or for each route. Nothing unless one of the first rows
/// has the titles of such a table.
std::optional<StatedAnswer> readRouteTable(std::string_view text, const Instance& instance);

/// The same for rows that are split already, of which the first has the titles.
std::optional<StatedAnswer> readRouteRows(std::span<const CellRow> rows, const Instance& instance);

}  // namespace toplab
