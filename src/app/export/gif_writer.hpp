#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

struct st_gif;

namespace toplab {

/// Makes a looping GIF of figures that are drawn in the light palette.
class GifWriter {
 public:
  GifWriter(int width, int height);
  GifWriter(const GifWriter&) = delete;
  GifWriter& operator=(const GifWriter&) = delete;
  ~GifWriter();

  /// Four bytes a pixel, row by row from the top: red, green, blue, and one that is not read.
  void add(std::string_view pixels, double seconds);
  /// The file. No frame may follow.
  std::string finish();

 private:
  std::uint8_t nearestColour(int red, int green, int blue);

  std::vector<std::uint8_t> palette_, frame_;
  std::vector<std::int16_t> nearest_;  // By the top 6 bits of each channel; -1 until needed.
  std::string file_;
  st_gif* gif_ = nullptr;
};

}  // namespace toplab
