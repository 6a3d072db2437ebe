#pragma once

#include "io/exercise/exercise.hpp"

namespace toplab::ui {

/// A field of several lines. True when the user changes the text.
bool taskField(std::string& task);

/// The task as the class reads it: the teacher's words, what to do, and the score to beat.
void drawTask(const Exercise& exercise);

}  // namespace toplab::ui
