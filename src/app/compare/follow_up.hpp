#pragma once

#include <optional>
#include <vector>

#include "construct/method.hpp"

namespace toplab {

/// What comes after a heuristic.
enum class FollowUp { Nothing, LocalSearch, ScatterSearch };

/// Absent when the heuristics differ in it, or there are none.
std::optional<FollowUp> commonFollowUp(const std::vector<Method>& methods);

/// Each heuristic with that follow-up; a search has none. Those that become equal are listed once.
std::vector<Method> withFollowUp(const std::vector<Method>& methods, FollowUp followUp);

}  // namespace toplab
