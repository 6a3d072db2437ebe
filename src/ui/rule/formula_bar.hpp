#pragma once

#include "app/build/build_state.hpp"
#include "ui/context.hpp"

namespace toplab::ui {

/// The rule's formula above the map, where a class can read it and no phone's keyboard covers it.
class FormulaBar {
 public:
  explicit FormulaBar(BuildState& state) : state_(state) {}

  /// Takes its room off the top of the picture.
  void draw(ImRect& picture);
  static float height();
  /// Types a variable at the caret.
  void insert(std::string_view variable);

 private:
  void drawField(float width);
  void drawExamples();
  void drawStatus();
  void resumeTyping();

  BuildState& state_;
  bool resumesTyping_ = false;
};

}  // namespace toplab::ui
