#pragma once

#include "chart/map_figure.hpp"

namespace toplab {

/// Paints the figure's map alone into `room`, with what its camera shows `margin` from the edges.
/// Returns the map's units per pixel.
double paintMap(Drawing& drawing, const Instance& instance, const MapFigure& figure,
                const shape::Box& room, double margin);

/// At the left edge, downwards from `top`. Returns where it ended.
double paintScaleBar(Drawing& drawing, const Instance& instance, double unitsPerPixel, double top);

}  // namespace toplab
