#pragma once

#include "app/rule/rule_shelf.hpp"
#include "diversity/measure.hpp"

/// The controls for methods and measures that several views share.
namespace toplab::ui {

/// All heuristics and the rule in hand in view at once, and a sentence on the chosen one.
void heuristicList(Method& method, const RuleShelf& rules);
/// The heuristics alone, in less room.
void heuristicDropdown(Method& method);
enum class Searches { LeftOut, Offered };
/// The heuristics, the user's rules, and perhaps the optimiser and the exact method.
void methodDropdown(Method& method, const RuleShelf& rules, Searches searches = Searches::Offered);
/// A sentence on what it does, or a rule's formula.
void methodCaption(const Method& method);
/// The chosen heuristic's own parameter, if it has one, or a rule's choices.
void ownParameter(Method& method);
/// The rest, behind a fold.
void moreOptions(Method& method);
/// Both.
void methodParameters(Method& method);

/// A button that lets local search follow the heuristic, and then takes that back. A scatter search
/// includes local search, so it gets none.
void improveSwitch(Method& method, std::string_view label);

void seedField(std::uint64_t& seed, float width = -1);
void measureDropdown(Measure& measure);

}  // namespace toplab::ui
