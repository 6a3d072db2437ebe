#pragma once

#include <string>

#include "app/app.hpp"

namespace toplab {

/// The visible controls of the last frame, for window.toplab.widgets().
std::string visibleWidgetsJson(float zoom);

/// The last frame's controls and text, and the results in words: see Mirror in web/engine.d.ts.
std::string mirrorJson(const App& app, float zoom);

}  // namespace toplab
