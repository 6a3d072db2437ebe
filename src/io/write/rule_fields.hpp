#pragma once

#include <string>
#include <vector>

#include "model/instance.hpp"

namespace toplab {

/// A column of a table, or a field of a map file's places, that holds a rule.
struct RuleField {
  std::string title;
  std::vector<std::string> cells;  ///< One for each point, or "" where it has none.
};

/// The windows, the marks and the departure, such that the reader of tables gives them back
/// exactly. Those that the instance does not use are absent.
std::vector<RuleField> ruleFieldsOf(const Instance& instance);

/// As depotRole, but it also tells of routes that end anywhere.
std::string_view writtenRole(const Instance& instance, int point);

}  // namespace toplab
