#pragma once

#include "chart/chart.hpp"

namespace toplab {

/// A drawing as an SVG file. The caption, which should say how to repeat the figure, is printed
/// below it in the palette's quiet colour and stored as its description.
std::string toSvg(Drawing drawing, std::string_view title, std::string_view caption,
                  const Palette& palette = lightPalette());

/// A chart at the size and in the colours of a printed figure.
std::string chartSvg(const Chart& chart, std::string_view caption);

}  // namespace toplab
