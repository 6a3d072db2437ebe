#pragma once

#include <cstdint>

namespace toplab {

struct Colour {
  std::uint8_t red = 0, green = 0, blue = 0, alpha = 255;

  /// From 0xRRGGBB.
  static constexpr Colour hex(std::uint32_t rgb) {
    return {static_cast<std::uint8_t>(rgb >> 16), static_cast<std::uint8_t>(rgb >> 8),
            static_cast<std::uint8_t>(rgb)};
  }
  constexpr Colour faded(double opacity) const {
    return {red, green, blue, static_cast<std::uint8_t>(alpha * opacity)};
  }
  bool operator==(const Colour&) const = default;
};

/// `share` of the way from a to b.
Colour mix(Colour a, Colour b, double share);

/// The colours of one theme, for the page and for exported figures.
struct Palette {
  bool isDark;
  Colour canvas;   ///< Behind maps and charts.
  Colour panel;    ///< Behind controls.
  Colour control;  ///< Fields and quiet buttons.
  Colour border;
  Colour text;
  Colour mutedText;
  Colour accent;
  Colour onAccent;
  Colour point;  ///< A point that no route visits.
  Colour good, warning, bad;

  /// The colour of a route, a method or a series. The first ten are distinct, and the first seven
  /// stay so for colour-blind readers.
  Colour series(int index) const;
};

const Palette& lightPalette();
const Palette& darkPalette();

/// A perceptual scale (viridis) for a share from 0 to 1.
Colour heatColour(double share);

}  // namespace toplab
