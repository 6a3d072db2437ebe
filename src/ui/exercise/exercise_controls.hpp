#pragma once

#include "ui/exercise/instance_list.hpp"

namespace toplab::ui {

/// The left panel of the Exercise view, for both of its steps.
class ExerciseControls {
 public:
  explicit ExerciseControls(Lab& lab) : lab_(lab), state_(lab.exercise) {}

  void draw();

 private:
  void drawForm();
  void drawScoreToBeat();
  void drawMarking();
  void drawRuleMarking();
  void drawShelf();

  Lab& lab_;
  ExerciseState& state_;
  InstanceList forClass_{lab_, "Add an instance", 1};
  InstanceList unseen_{lab_, "Add an unseen instance", 0};
  std::vector<ExerciseShelf::Entry> shelved_;  // As of when the list was opened.
};

}  // namespace toplab::ui
