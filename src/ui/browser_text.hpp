#pragma once

#include <imgui.h>

#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "app/shell/text_runs.hpp"

namespace toplab::ui {

/// The browser's fonts. Sizes are in device pixels.
class Typesetter {
 public:
  struct Box {
    int width, height;
    int left, baseline;  ///< Where the text begins.
  };

  virtual ~Typesetter() = default;
  virtual float widthOf(std::string_view text, float size, bool isBold) = 0;
  /// Red, green, blue and alpha, row by row. Emoji keep their own colours.
  virtual std::string pixelsOf(const TextRun& run, float size, bool isBold, ImU32 colour,
                               Box box) = 0;
};

/// Measures and draws one line in the current font. The words for which that has no letters are
/// set by the browser, and kept as pictures in the font's texture.
class BrowserText {
 public:
  /// Whether the built-in font has all of it.
  static bool isBuiltIn(std::string_view text);

  float widthOf(std::string_view line);
  void draw(ImDrawList& list, ImVec2 topLeft, ImU32 colour, std::string_view line);
  /// Call between frames.
  void forgetIfFull();

  Typesetter* typesetter = nullptr;

 private:
  struct Picture {
    ImFontAtlasRectId place;
    Typesetter::Box box;
  };

  float widthOfRun(const TextRun& run);
  const Picture& pictureOf(const TextRun& run, ImU32 colour);

  std::map<std::pair<std::string, bool>, float> widthsInEms_;
  std::map<std::tuple<std::string, bool, float, bool, ImU32>, Picture> pictures_;
  size_t pixels_ = 0;
};

}  // namespace toplab::ui
