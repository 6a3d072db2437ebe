#pragma once

#include "app/app.hpp"

namespace toplab::ui {

inline constexpr const char* kRepeatPaperLabel = "Repeat the paper's experiment";

/// Chooses what to compare: instances, methods, runs and seed.
class CompareControls {
 public:
  explicit CompareControls(App& app) : app_(app), settings_(app.compare.settings) {}

  void draw();

 private:
  void drawPaperButton();
  void drawInstanceField();
  void drawInstanceList();
  void drawMethodRow(int index);
  void addMethod();
  void drawMethodDialog();

  App& app_;
  CompareSettings& settings_;
  std::string search_;
  size_t editedMethod_ = 0;
  bool isEditing_ = false;
};

}  // namespace toplab::ui
