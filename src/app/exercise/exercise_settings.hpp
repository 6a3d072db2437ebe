#pragma once

#include "diversity/measure.hpp"

namespace toplab {

enum class ExerciseStep { Set, Mark };

/// What the Exercise view shows. Any values are safe.
struct ExerciseSettings {
  ExerciseStep step = ExerciseStep::Set;
  int instance = 0;  ///< Of Marking::instances.
  Measure measure = Measure::Difference;
};

}  // namespace toplab
