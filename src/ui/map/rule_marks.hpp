#pragma once

#include "ui/map/map_frame.hpp"
#include "ui/map/map_scene.hpp"

/// What the rules add to the markers of a map.
namespace toplab::ui {

enum class RuleMark { Required, Excluded, LastStop };

/// Gives the stops their numbers, if the instance numbers them and few enough are in view.
void numberStops(const MapScene& scene, MapFrame& frame);

/// A diamond, a cross or a square for a marker of this radius.
void addRuleMark(std::vector<Stroke>& strokes, RuleMark mark, ImVec2 place, float radius);
/// How far a point's marker reaches with its marks.
float radiusWithMarks(const MapScene& scene, const MapFrame& frame, int point);

/// The marks of all points, and the numbers of the stops.
void paintRuleMarks(const MapScene& scene, const MapFrame& frame);

}  // namespace toplab::ui
