#pragma once

#include "io/table/column_choice.hpp"

/// Finds the columns that hold a point's window, whether it is required, and the departure.
namespace toplab {

/// Where the titles give a point several windows, several columns get the same meaning.
void takeRuleColumns(ColumnChoice& choice);

}  // namespace toplab
