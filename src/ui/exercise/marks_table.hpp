#pragma once

#include "app/exercise/exercise_state.hpp"
#include "ui/widgets/panel.hpp"

namespace toplab::ui {

/// That which shows every row.
float marksTableHeight(const std::vector<Mark>& marks);
/// The ranked table. Pressing a row selects it. The state must have its marks.
void drawMarksTable(ExerciseState& state, ImRect area);

/// All about one row of it.
void drawMarkDetails(ExerciseState& state, int row);

}  // namespace toplab::ui
