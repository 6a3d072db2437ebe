#pragma once

#include "app/app.hpp"

namespace toplab::ui {

/// Puts the next control, of this width, in the middle below an empty state's words.
void centreNextButton(float width);

/// Chooses what to compare: instances, methods, runs and seed.
class CompareControls {
 public:
  explicit CompareControls(App& app) : app_(app), settings_(app.compare.settings) {}

  void draw();
  /// The button of the empty view: a study of the opened files, or else the paper's.
  void drawFirstStep();

 private:
  void drawPaperButton();
  void drawInstanceField();
  void drawInstanceList();
  void drawMethodRows();
  void drawImportedRows();
  void drawAddButtons();
  void drawFollowUp();
  void drawBounds();
  void addMethod();
  void drawMethodDialog();

  App& app_;
  CompareSettings& settings_;
  std::string search_;
  size_t editedMethod_ = 0;
  bool isEditing_ = false;
};

}  // namespace toplab::ui
