#pragma once

#include "io/reading.hpp"

namespace toplab {

/// Whether the trips come from a matrix that was joined, or that a table holds. The unit of any
/// other matrix is that of its budget.
bool isMatrixOfSheet(const Reading& reading, const ReadOptions& options);

/// Brings the trips, the visits and the budget of `data`, which has the options applied, to one
/// unit. It starts from `reading.units`, and leaves there what it took each of them to be in.
/// Whatever it has to guess adds a question.
void settleUnits(InstanceData& data, const ReadOptions& options, Reading& reading);

/// " hours", " seconds", " km" or "", to follow the budget of a reading that has an instance.
std::string budgetUnitOf(const Reading& reading);

}  // namespace toplab
