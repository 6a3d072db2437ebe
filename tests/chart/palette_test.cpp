#include "chart/palette.hpp"

#include <algorithm>
#include <array>
#include <catch2/catch_test_macros.hpp>
#include <cmath>

using namespace toplab;

namespace {

using Triple = std::array<double, 3>;
using ColourMap = std::array<Triple, 3>;

// Normal sight, then full protanopia, deuteranopia and tritanopia (Machado, Oliveira and Fernandes,
// 2009).
constexpr std::array<ColourMap, 4> kSights{{
    {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}},
    {{{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}}},
    {{{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}}},
    {{{1.256, -0.077, -0.179}, {-0.078, 0.931, 0.148}, {0.005, 0.691, 0.304}}},
}};
// The two steps of Ottosson's Oklab.
constexpr ColourMap kToCones{
    {{0.4122, 0.5363, 0.0514}, {0.2119, 0.6807, 0.1074}, {0.0883, 0.2817, 0.6300}}};
constexpr ColourMap kToOklab{
    {{0.2105, 0.7936, -0.0041}, {1.9780, -2.4286, 0.4506}, {0.0259, 0.7828, -0.8087}}};

Triple mapped(const ColourMap& map, Triple in) {
  Triple out{};
  for (size_t row = 0; row < 3; ++row)
    out[row] = map[row][0] * in[0] + map[row][1] * in[1] + map[row][2] * in[2];
  return out;
}

Triple asSeen(Colour colour, const ColourMap& sight) {
  Triple light{colour.red / 255.0, colour.green / 255.0, colour.blue / 255.0};
  for (double& each : light)
    each = each > 0.04045 ? std::pow((each + 0.055) / 1.055, 2.4) : each / 12.92;
  light = mapped(sight, light);
  for (double& each : light) each = std::clamp(each, 0.0, 1.0);
  Triple cones = mapped(kToCones, light);
  for (double& each : cones) each = std::cbrt(each);
  return mapped(kToOklab, cones);
}

}  // namespace

// The closest two of the six from Okabe and Ito are 0.076 apart, under deuteranopia.
TEST_CASE("ten route colours stay apart in both themes, for colour-blind readers too") {
  for (const Palette* palette : {&lightPalette(), &darkPalette()}) {
    for (size_t sight = 0; sight < kSights.size(); ++sight) {
      for (int a = 0; a < 10; ++a) {
        for (int b = 0; b < a; ++b) {
          const Triple x = asSeen(palette->series(a), kSights[sight]),
                       y = asSeen(palette->series(b), kSights[sight]);
          CAPTURE(palette->isDark, sight, a, b);
          CHECK(std::hypot(x[0] - y[0], x[1] - y[1], x[2] - y[2]) > 0.075);
        }
      }
    }
  }
}
