#include "app/export/gif_writer.hpp"

#include <cgif.h>

#include <climits>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "chart/palette.hpp"

namespace toplab {
namespace {

// A figure is a few inks on white, so their tints serve its edges and pale routes. One table for
// all frames keeps still pixels equal, and so out of the file. It leaves a place for transparency.
std::vector<std::uint8_t> gifPalette() {
  constexpr int kTints = 13, kCubeSide = 4, kDistinctSeries = 10;
  const Palette& colours = lightPalette();
  std::vector inks{colours.text, colours.accent, colours.point, colours.bad};
  for (int series = 0; series < kDistinctSeries; ++series) inks.push_back(colours.series(series));
  std::vector<std::uint8_t> table;
  const auto add = [&](Colour colour) {
    table.insert(table.end(), {colour.red, colour.green, colour.blue});
  };
  for (const Colour plain : {colours.canvas, colours.mutedText, colours.control}) add(plain);
  for (const Colour ink : inks) {
    for (int tint = 0; tint < kTints; ++tint) add(mix(ink, colours.canvas, 1.0 * tint / kTints));
  }
  for (int corner = 0; corner < kCubeSide * kCubeSide * kCubeSide; ++corner) {
    for (const int place : {1, kCubeSide, kCubeSide * kCubeSide})
      table.push_back(corner / place % kCubeSide * 255 / (kCubeSide - 1));
  }
  return table;
}

int appendToGif(void* file, const std::uint8_t* bytes, size_t count) {
  static_cast<std::string*>(file)->append(reinterpret_cast<const char*>(bytes), count);
  return 0;
}

void requireGifStep(bool hasWorked) {
  if (!hasWorked) throw std::runtime_error("the GIF could not be written");
}

}  // namespace

GifWriter::GifWriter(int width, int height)
    : palette_(gifPalette()), frame_(static_cast<size_t>(width) * height), nearest_(1 << 18, -1) {
  CGIF_Config config{.pGlobalPalette = palette_.data(),
                     .attrFlags = CGIF_ATTR_IS_ANIMATED,
                     .width = static_cast<std::uint16_t>(width),
                     .height = static_cast<std::uint16_t>(height),
                     .numGlobalPaletteEntries = static_cast<std::uint16_t>(palette_.size() / 3),
                     .pWriteFn = appendToGif,
                     .pContext = &file_};
  gif_ = cgif_newgif(&config);
  requireGifStep(gif_ != nullptr);
}

GifWriter::~GifWriter() {
  if (gif_) cgif_close(gif_);
}

std::uint8_t GifWriter::nearestColour(int red, int green, int blue) {
  std::int16_t& nearest = nearest_[(red >> 2) << 12 | (green >> 2) << 6 | blue >> 2];
  if (nearest >= 0) return nearest;
  int least = INT_MAX;
  for (size_t entry = 0; entry < palette_.size(); entry += 3) {
    // The top of each cell of the cache, so that white stays white whichever pixel comes first.
    const int r = palette_[entry] - (red | 3), g = palette_[entry + 1] - (green | 3),
              b = palette_[entry + 2] - (blue | 3);
    if (r * r + g * g + b * b >= least) continue;
    least = r * r + g * g + b * b;
    nearest = static_cast<std::int16_t>(entry / 3);
  }
  return nearest;
}

void GifWriter::add(std::string_view pixels, double seconds) {
  requireGifStep(pixels.size() == 4 * frame_.size());
  const auto* channel = reinterpret_cast<const std::uint8_t*>(pixels.data());
  for (std::uint8_t& index : frame_) {
    index = nearestColour(channel[0], channel[1], channel[2]);
    channel += 4;
  }
  CGIF_FrameConfig config{
      .pImageData = frame_.data(),
      .genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW,
      .delay = static_cast<std::uint16_t>(std::lround(100 * seconds))};
  requireGifStep(cgif_addframe(gif_, &config) == CGIF_OK);
}

std::string GifWriter::finish() {
  requireGifStep(cgif_close(std::exchange(gif_, nullptr)) == CGIF_OK);
  return std::move(file_);
}

}  // namespace toplab
