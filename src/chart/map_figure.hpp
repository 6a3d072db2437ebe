#pragma once

#include <optional>

#include "chart/camera.hpp"
#include "chart/figure_parts.hpp"
#include "chart/map_marks.hpp"
#include "diversity/usage.hpp"
#include "model/solution.hpp"

namespace toplab {

struct FigureRoute {
  Route route;
  Colour colour;
  double width = 2.2;
};

/// A map to print: the whole instance, on white.
struct MapFigure {
  std::string title;
  std::vector<FigureRoute> routes;  ///< From back to front.
  std::vector<FigureKey> legend;
  std::vector<std::string> notes;   ///< Paragraphs below the map.
  std::optional<Usage> usage;       ///< Shades points and edges by how often they are used.
  std::optional<Camera> camera;     ///< Without one, the whole map is shown.
  bool numbersStops = false;        ///< In their markers, from 1 in each route.
  const MapMarks* marks = nullptr;  ///< In place of the routes.
};

/// More numbered markers than these would hide the routes.
inline constexpr int kMostNumberedStops = 80;

/// Each route in its colour, with its score and length in the legend. Null gives the bare instance.
MapFigure solutionFigure(const Instance& instance, const Solution* solution);

std::string mapSvg(const Instance& instance, const MapFigure& figure, std::string_view caption);

}  // namespace toplab
