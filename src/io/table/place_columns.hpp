#pragma once

#include "io/table/column_choice.hpp"

namespace toplab {

/// Finds the coordinates by their titles, or by a notation that only coordinates have.
void takeEvidentPlaces(ColumnChoice& choice);

/// Failing that, takes them from the numbers that nothing explains. Where places are not
/// `needed`, it leaves a column for the score.
void guessPlaces(ColumnChoice& choice, bool areNeeded);

}  // namespace toplab
