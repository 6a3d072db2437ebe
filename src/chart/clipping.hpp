#pragma once

#include <optional>
#include <utility>

#include "chart/drawing.hpp"

namespace toplab {

/// The part of a line that lies within the box, if any does.
std::optional<std::pair<shape::At, shape::At>> clippedLine(shape::At from, shape::At to,
                                                           const shape::Box& box);

}  // namespace toplab
