#pragma once

#include <cmath>
#include <string>

#include "app/shell/typed_number.hpp"
#include "ui/widgets/hit_area.hpp"

/// Each returns true when the user changes the value.
namespace toplab::ui {

/// Changes with every key. The placeholder, or else the label, shows while the field is empty.
bool textField(std::string_view label, std::string& value, float width = kFill,
               std::string_view placeholder = "");
/// Text to copy by hand. It is selected when it is pressed, or when `selectsNow`.
void selectableText(std::string_view label, const std::string& words, bool selectsNow);

/// A bare field, as for a table. What is typed counts once it is finished. A value that is no
/// number, or outside the range, gets a notice and changes nothing. NaN shows as "mixed".
bool numberCell(std::string_view label, double& value, Range range, float width = kFill,
                bool isWhole = false);
/// The same under a caption, between buttons that step it.
bool numberField(std::string_view label, double& value, Range range, float width = kFill,
                 bool isWhole = false);

template <std::integral Whole>
bool numberField(std::string_view label, Whole& value, Range range, float width = kFill) {
  auto number = static_cast<double>(value);
  const bool changed = numberField(label, number, range, width, true);
  value = static_cast<Whole>(number);
  return changed;
}

/// A bare track with a knob.
bool sliderTrack(std::string_view label, double& value, Range range, float width = kFill,
                 float height = 22);
/// The same under a caption and its value.
bool slider(std::string_view label, double& value, Range range);

}  // namespace toplab::ui
