#pragma once

#include "app/app.hpp"
#include "ui/share/copy_field.hpp"

namespace toplab::ui {

/// The student's two dialogs: the task, and handing in.
class HomeworkDialogs {
 public:
  explicit HomeworkDialogs(App& app) : app_(app), homework_(app.homework) {}

  void openHandIn();
  /// Call it in every frame.
  void draw();

 private:
  void makeLink();
  void drawTaskDialog();
  void drawAnswer() const;
  void drawHandIn();

  App& app_;
  Homework& homework_;
  CopyField copyField_{app_.sharing};
  bool isHandingIn_ = false;
  HandIn handIn_;
  std::string link_;  // "" while something is missing.
};

}  // namespace toplab::ui
