#pragma once

#include "ui/map/map_scene.hpp"

namespace toplab::ui {

/// What a scene knows of a point, in lines: its score, its rules, its visit or why it has none.
std::string pointFacts(const MapScene& scene, int point);

}  // namespace toplab::ui
