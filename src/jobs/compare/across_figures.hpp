#pragma once

#include "jobs/compare/across.hpp"
#include "jobs/compare/figures.hpp"

namespace toplab {

/// Why a figure across instances cannot be drawn, or "".
std::string whyNoFigureAcross(Figure figure, const Comparison& comparison);

/// The mean gaps, the performance profile or the critical-difference diagram. The last takes the
/// height that it needs.
Drawing drawAcross(Figure figure, const Comparison& comparison, const DrawingStyle& style);
/// The first of them, from gapsBySet().
Drawing drawGaps(const std::vector<SetGaps>& sets, const Comparison& comparison,
                 const DrawingStyle& style);

/// Throws InputError when it cannot be drawn.
std::string acrossSvg(Figure figure, const Comparison& comparison);

}  // namespace toplab
