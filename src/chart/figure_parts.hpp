#pragma once

#include <span>

#include "chart/drawing.hpp"

/// What charts and figures share. Each draws downwards from `top`, and returns where it ended.
namespace toplab {

struct FigureKey {
  std::string name;  ///< An entry without one is left out.
  Colour colour;
};

double drawTitle(Drawing& drawing, const DrawingStyle& style, std::string_view title, double top);
/// Quiet text, wrapped to the width.
double drawRemark(Drawing& drawing, const DrawingStyle& style, std::string_view text, double top);
double drawLegend(Drawing& drawing, const DrawingStyle& style, std::span<const FigureKey> entries,
                  double top);

}  // namespace toplab
