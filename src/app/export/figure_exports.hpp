#pragma once

#include "app/lab.hpp"

namespace toplab {

/// A picture that the Export menu offers as SVG and as PNG.
struct FigureExport {
  std::string label;
  std::string fileStem;
  std::function<std::string()> svg;  ///< Valid until the lab next changes.
};

/// The map, the matrix and the charts of the shown view, as far as they have something to show.
std::vector<FigureExport> figureExports(const Lab& lab);

}  // namespace toplab
