#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/reading.hpp"

namespace toplab {

/// What a title is about, where that is nothing that a point holds.
enum class TitleAside { None, Identifier, OpeningHours, Required, Travel, Other };

/// What the words of a title say. The one with most weight gives the meaning.
struct ColumnTitle {
  PointColumn column = PointColumn::Ignored;
  TitleAside aside = TitleAside::None;
  int weight = 0;
  bool isExact = false;  ///< No word is unknown, or speaks for another meaning.
  bool isHint = false;   ///< Such as "rating", which only may be meant as the score.
  MeasureUnit unit = MeasureUnit::Unknown;
  std::vector<std::string> words;  ///< In lower case.

  bool isUnknown() const { return column == PointColumn::Ignored && aside == TitleAside::None; }
  bool isCertain() const { return isExact && !isHint; }
  /// Whether one of the space-separated `wanted` is among its words.
  bool says(std::string_view wanted) const;
};

/// From this weight on, an exact title holds whatever its cells look like.
inline constexpr int kBindingTitleWeight = 8;

/// Whatever the case, brackets or joining: "avgVisitHrs", "service_time_s", "XCOORD".
ColumnTitle readColumnTitle(std::string_view text);

}  // namespace toplab
