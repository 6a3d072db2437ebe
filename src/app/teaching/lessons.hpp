#pragma once

#include <string_view>
#include <vector>

#include "app/lab.hpp"

namespace toplab {

/// A prepared state of the page, one click away in a lesson.
struct Exhibit {
  const char* label;
  ViewId view;
  const char* method = "h2";
  int step = -1;  ///< Of the playback.
  bool isRace = false;
  Measure measure = Measure::Difference;
};

/// Its figures are those of seed 1, and tests/app/teaching checks each against a real run.
struct Lesson {
  const char* title;
  const char* instance;
  const char* introduction;
  std::vector<Exhibit> exhibits;
  const char* question;
  const char* answer;
};

const std::vector<Lesson>& lessons();
/// Null when the workspace shows none.
const Lesson* shownLesson(const Workspace& workspace);

/// Shows a lesson, by its number from 1, and its first exhibit.
void openLesson(Lab& lab, int number);
void showExhibit(Lab& lab, const Lesson& lesson, const Exhibit& exhibit);
/// Whether the page still shows it, at whatever step or seed.
bool isShowing(const Lab& lab, const Lesson& lesson, const Exhibit& exhibit);

}  // namespace toplab
