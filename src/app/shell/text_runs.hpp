#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

/// Lays out text of which the built-in font lacks some letters, which the browser then draws.
namespace toplab {

using FontCoverage = std::function<bool(char32_t)>;
using TextMeasure = std::function<float(std::string_view)>;

struct TextRun {
  std::string_view text;
  bool isForeign = false;  ///< The browser draws it.
  bool isRightToLeft = false;

  bool operator==(const TextRun&) const = default;
};

bool isCovered(std::string_view text, const FontCoverage& hasGlyph);

/// A line's parts, from left to right. A foreign one takes whole words, and neighbouring ones
/// together, since only then can they be shaped and put in their order.
std::vector<TextRun> runsOfLine(std::string_view line, const FontCoverage& hasGlyph);

/// Breaks at spaces and line ends, and inside a word only if that is wider than the room.
std::vector<std::string_view> wrappedLines(std::string_view text, float room,
                                           const TextMeasure& widthOf);

/// As much of the line as fits with an ellipsis. A letter keeps its marks.
std::string withEllipsis(std::string_view line, float room, const TextMeasure& widthOf);

}  // namespace toplab
