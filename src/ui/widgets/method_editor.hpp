#pragma once

#include "construct/method.hpp"
#include "diversity/measure.hpp"

/// The controls for methods and measures that several views share.
namespace toplab::ui {

/// All heuristics in view at once, and a sentence on the chosen one.
void heuristicList(Method& method);
/// The same in less room.
void heuristicDropdown(Method& method);
/// The chosen heuristic's own parameter, if it has one.
void ownParameter(Method& method);
/// The same, and the rest behind a fold.
void methodParameters(Method& method);

/// A button that lets local search follow the heuristic, and then takes that back. A scatter search
/// includes local search, so it gets none.
void improveSwitch(Method& method, std::string_view label);

void seedField(std::uint64_t& seed, float width = -1);
void measureDropdown(Measure& measure);

}  // namespace toplab::ui
