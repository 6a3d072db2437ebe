#pragma once

#include <string>
#include <vector>

#include "ui/widgets/hit_area.hpp"

/// Each returns true when the user changes the value.
namespace toplab::ui {

using Labels = std::vector<std::string>;

/// All options side by side.
bool segmented(const Labels& options, int& chosen, float width = kFill);
/// The width at which no option of a segmented control is cut.
float segmentedWidth(const Labels& options);
/// A caption above a field that opens a list.
bool dropdown(std::string_view label, const Labels& options, int& chosen, float width = kFill);
/// The closed field of a dropdown, for a list of one's own making.
Hit dropdownField(std::string_view label, std::string_view value, float width);
bool checkbox(std::string_view label, bool& isOn);
/// A row of a list or a menu, with a muted note on its right. True when it is pressed.
bool listRow(std::string_view label, bool isChosen = false, std::string_view note = "",
             float width = kFill);
/// The same with a round mark, for one of several alternatives.
bool radioRow(std::string_view label, bool isChosen, std::string_view note = "");

/// The same controls for an enumeration whose values count from 0.
template <class Enum>
  requires std::is_enum_v<Enum>
bool segmented(const Labels& options, Enum& chosen, float width = kFill) {
  int index = static_cast<int>(chosen);
  const bool changed = segmented(options, index, width);
  chosen = static_cast<Enum>(index);
  return changed;
}

template <class Enum>
  requires std::is_enum_v<Enum>
bool dropdown(std::string_view label, const Labels& options, Enum& chosen, float width = kFill) {
  int index = static_cast<int>(chosen);
  const bool changed = dropdown(label, options, index, width);
  chosen = static_cast<Enum>(index);
  return changed;
}

}  // namespace toplab::ui
