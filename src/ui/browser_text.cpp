#include "ui/browser_text.hpp"

#include <imgui_internal.h>

#include <cmath>
#include <cstring>

#include "ui/theme.hpp"

namespace toplab::ui {
namespace {

constexpr float kMeasuredSize = 100;
constexpr int kWidestPicture = 4096;
constexpr size_t kMostKeptPixels = 3'000'000, kMostKeptWidths = 50'000;

bool fontHasGlyph(char32_t code) { return fontOf(Weight::Regular)->IsGlyphInFont(code); }
bool isFontBold() { return ImGui::GetFont() == fontOf(Weight::Bold); }
float cssFontSize() { return ImGui::GetFontSize() / kLinePerFontSize; }
float pixelDensity() { return ImGui::GetIO().DisplayFramebufferScale.x; }

}  // namespace

bool BrowserText::isBuiltIn(std::string_view text) { return isCovered(text, fontHasGlyph); }

float BrowserText::widthOfRun(const TextRun& run) {
  if (!run.isForeign) {
    return ImGui::GetFont()
        ->CalcTextSizeA(ImGui::GetFontSize(), FLT_MAX, 0, run.text.data(),
                        run.text.data() + run.text.size())
        .x;
  }
  const auto [known, isNew] = widthsInEms_.try_emplace({std::string(run.text), isFontBold()});
  if (isNew)
    known->second = typesetter->widthOf(run.text, kMeasuredSize, isFontBold()) / kMeasuredSize;
  return known->second * cssFontSize();
}

float BrowserText::widthOf(std::string_view line) {
  float width = 0;
  for (const TextRun& run : runsOfLine(line, fontHasGlyph)) width += widthOfRun(run);
  return std::ceil(width);
}

const BrowserText::Picture& BrowserText::pictureOf(const TextRun& run, ImU32 colour) {
  const float size = cssFontSize() * pixelDensity();
  const auto [known, isNew] =
      pictures_.try_emplace({std::string(run.text), run.isRightToLeft, size, isFontBold(), colour});
  Picture& picture = known->second;
  if (!isNew) return picture;
  // Marks and swashes reach beyond the line.
  const int margin = static_cast<int>(std::ceil(size / 3));
  const int width = static_cast<int>(std::ceil(widthOfRun(run) * pixelDensity())) + 2 * margin;
  const Typesetter::Box box =
      picture.box = {std::min(width, kWidestPicture), 6 * margin, margin, 4 * margin};
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  ImFontAtlasRect place;
  picture.place = atlas.AddCustomRect(box.width, box.height, &place);
  if (picture.place == ImFontAtlasRectId_Invalid) return picture;
  pixels_ += box.width * box.height;
  const std::string pixels = typesetter->pixelsOf(run, size, isFontBold(), colour, box);
  const size_t rowBytes = 4 * box.width;
  for (int row = 0; row < box.height; ++row)
    std::memcpy(atlas.TexData->GetPixelsAt(place.x, place.y + row), &pixels.at(row * rowBytes),
                rowBytes);
  return picture;
}

void BrowserText::draw(ImDrawList& list, ImVec2 topLeft, ImU32 colour, std::string_view line) {
  const float density = pixelDensity();
  const float baseline = ImFloor(topLeft.y) + ImGui::GetFontBaked()->Ascent;
  for (const TextRun& run : runsOfLine(line, fontHasGlyph)) {
    if (run.isForeign) {
      const auto& [id, box] = pictureOf(run, colour | IM_COL32_A_MASK);
      const ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
      // On whole pixels, or it would blur.
      const ImVec2 corner(std::round(topLeft.x * density) - box.left,
                          std::round(baseline * density) - box.baseline);
      if (ImFontAtlasRect place; atlas.GetCustomRect(id, &place)) {
        list.AddImage(atlas.TexRef, corner / density, (corner + ImVec2(place.w, place.h)) / density,
                      place.uv0, place.uv1, colour | ~IM_COL32_A_MASK);
      }
    } else {
      ImGui::GetFont()->RenderText(&list, ImGui::GetFontSize(), topLeft, colour,
                                   {-1e5F, -1e5F, 1e5F, 1e5F}, run.text.data(),
                                   run.text.data() + run.text.size());
    }
    topLeft.x += widthOfRun(run);
  }
}

void BrowserText::forgetIfFull() {
  if (widthsInEms_.size() > kMostKeptWidths) widthsInEms_.clear();
  if (pixels_ <= kMostKeptPixels) return;
  for (const auto& entry : pictures_) {
    if (entry.second.place != ImFontAtlasRectId_Invalid)
      ImGui::GetIO().Fonts->RemoveCustomRect(entry.second.place);
  }
  pictures_.clear();
  pixels_ = 0;
}

}  // namespace toplab::ui
