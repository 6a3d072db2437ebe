#pragma once

#include "app/rule/rule_trial.hpp"
#include "app/workspace/workspace.hpp"
#include "ui/map/map_scene.hpp"
#include "ui/rule/formula_bar.hpp"

namespace toplab::ui {

/// The variables that mean something on this instance. A click types one.
void drawVariables(const Instance& instance, FormulaBar& bar);
/// The rule's name, and the button that keeps or forgets it.
void drawRuleName(Workspace& workspace, Method& rule);
/// Writes the values beside their points: the best, as many as leave a map of this size readable.
void addFirstValues(MapScene& scene, const std::vector<Candidate>& values, const Camera& camera,
                    ImVec2 size);
/// The rule's mean score against those of the heuristics.
void drawTrial(RuleTrial& trial, const Method& rule);

}  // namespace toplab::ui
