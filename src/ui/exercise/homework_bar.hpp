#pragma once

#include "ui/exercise/homework_dialogs.hpp"

namespace toplab::ui {

/// The strip that a student has above every view: the task, the scores, and Hand in.
class HomeworkBar {
 public:
  explicit HomeworkBar(App& app) : app_(app), homework_(app.homework), dialogs_(app) {}

  /// Takes its room off the top of `area`, if there is an exercise to work on.
  void draw(ImRect& area);
  /// Call it in every frame.
  void drawDialogs() { dialogs_.draw(); }

 private:
  void drawButtons(ImRect& row);
  void drawScores(const ImRect& area) const;
  void drawPlace(ImRect row, bool hasRoomForTask);

  App& app_;
  Homework& homework_;
  HomeworkDialogs dialogs_;
};

}  // namespace toplab::ui
