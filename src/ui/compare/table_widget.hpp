#pragma once

#include "jobs/compare/table.hpp"

namespace toplab::ui {

/// A table with its title and note. It scrolls within itself if it is wider than the panel or
/// taller than `height`.
void tableWidget(const ResultTable& table, float height);
/// The same at its full height. Columns that do not fit go on below, so nothing scrolls.
void flowingTable(const ResultTable& table);

}  // namespace toplab::ui
