#pragma once

#include "app/compare/compare_state.hpp"

namespace toplab {

/// A rough count, as workOf() gives, of the steps that a study and its shown tab take.
double workOfStudy(const CompareRequest& study, const CompareDisplay& display);

/// Shows a stored study, from its kept results or by running it. False when it would take too long
/// to start by itself.
bool restoreStudy(CompareState& compare, const CompareRequest& study, std::optional<RunRef> chosen);

}  // namespace toplab
