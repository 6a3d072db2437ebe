#include "chart/palette.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace toplab {
namespace {

// The first six start from Okabe and Ito's. All are shifted to stand out from their canvas, and to
// stay apart under each kind of colour blindness, which tests/chart/palette_test.cpp simulates.
constexpr std::array kLightSeries{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00,
                                  0x56b4e9, 0x332288, 0x86195d, 0x66735b, 0x684223};
constexpr std::array kDarkSeries{0x1dc7fe, 0xdd7f34, 0x3fbd90, 0xb57ca7, 0xdfe66f,
                                 0xa5e3f7, 0x9387f3, 0xdf4f6c, 0xb1bf55, 0xfac0bb};
constexpr std::array kViridis{0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c,
                              0x22a884, 0x44bf70, 0x7ad151, 0xbddf26, 0xfde725};

}  // namespace

Colour mix(Colour a, Colour b, double share) {
  const auto blend = [&](int from, int to) {
    return static_cast<std::uint8_t>(std::lround(from + (to - from) * share));
  };
  return {blend(a.red, b.red), blend(a.green, b.green), blend(a.blue, b.blue),
          blend(a.alpha, b.alpha)};
}

Colour Palette::series(int index) const {
  return Colour::hex((isDark ? kDarkSeries : kLightSeries)[index % kLightSeries.size()]);
}

const Palette& lightPalette() {
  static constexpr Palette kLight{.isDark = false,
                                  .canvas = Colour::hex(0xffffff),
                                  .panel = Colour::hex(0xf6f7f9),
                                  .control = Colour::hex(0xe8ebf0),
                                  .border = Colour::hex(0xd8dce4),
                                  .text = Colour::hex(0x1a1f2b),
                                  .mutedText = Colour::hex(0x5a6375),
                                  .accent = Colour::hex(0x3554d1),
                                  .onAccent = Colour::hex(0xffffff),
                                  .point = Colour::hex(0xaab2c0),
                                  .good = Colour::hex(0x13794f),
                                  .warning = Colour::hex(0x9a5b00),
                                  .bad = Colour::hex(0xc22f2f)};
  return kLight;
}

const Palette& darkPalette() {
  static constexpr Palette kDark{.isDark = true,
                                 .canvas = Colour::hex(0x12151c),
                                 .panel = Colour::hex(0x1a1e28),
                                 .control = Colour::hex(0x2a303e),
                                 .border = Colour::hex(0x343b4b),
                                 .text = Colour::hex(0xe8ebf2),
                                 .mutedText = Colour::hex(0x9ea7b9),
                                 .accent = Colour::hex(0x8aa2ff),
                                 .onAccent = Colour::hex(0x0e1428),
                                 .point = Colour::hex(0x5b6478),
                                 .good = Colour::hex(0x52d19b),
                                 .warning = Colour::hex(0xf0b552),
                                 .bad = Colour::hex(0xff8585)};
  return kDark;
}

Colour heatColour(double share) {
  const double place = (share > 0 ? std::min(share, 1.0) : 0) * (kViridis.size() - 1);
  const size_t below = std::min(static_cast<size_t>(place), kViridis.size() - 2);
  return mix(Colour::hex(kViridis[below]), Colour::hex(kViridis[below + 1]),
             place - static_cast<double>(below));
}

}  // namespace toplab
