#pragma once

#include "app/compare/compare_state.hpp"

namespace toplab {

/// Adds the rule to the methods of the Compare view, in place of any of its name, and shows the
/// run.
void compareRule(Workspace& workspace, CompareState& compare, const Method& rule);

}  // namespace toplab
