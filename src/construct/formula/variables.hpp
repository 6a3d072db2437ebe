#pragma once

#include <array>
#include <string_view>

namespace toplab {

/// What a formula knows of a candidate point.
enum class Variable {
  Score,
  Duration,
  Step,
  ToEnd,
  Detour,
  Used,
  Left,
  Budget,
  Nearby,
  Wait,
  Slack,
  K,
};

struct VariableInfo {
  Variable variable;
  std::string_view name;
  std::string_view meaning;
};

/// In the order of the enum.
inline constexpr std::array kVariables{
    VariableInfo{Variable::Score, "score", "What a visit to the point earns."},
    VariableInfo{Variable::Duration, "duration", "How long that visit takes."},
    VariableInfo{Variable::Step, "step", "The way to the point from the stop before."},
    VariableInfo{Variable::ToEnd, "to_end", "The way from the point to the end."},
    VariableInfo{Variable::Detour, "detour", "What the point adds to the route's length."},
    VariableInfo{Variable::Used, "used", "The route's length so far."},
    VariableInfo{Variable::Left, "left", "The budget less that length."},
    VariableInfo{Variable::Budget, "budget", "How long a route may be."},
    VariableInfo{Variable::Nearby, "nearby",
                 "The score of the other unvisited points within a tenth of the budget."},
    VariableInfo{Variable::Wait, "wait", "The wait on arrival, until the point opens."},
    VariableInfo{Variable::Slack, "slack", "The time until it closes, or the budget ends."},
    VariableInfo{Variable::K, "k", "A constant of your own, which Compare can sweep."},
};

}  // namespace toplab
