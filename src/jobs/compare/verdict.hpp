#pragma once

#include <functional>

#include "jobs/compare/comparison.hpp"

namespace toplab {

/// What a comparison shows, in plain words.
struct Verdict {
  std::string headline;   ///< Which method leads on score, and on how many instances.
  std::string evidence;   ///< Whether that is significant. May be empty.
  std::string diversity;  ///< May be empty.
  std::string brief;      ///< The headline for a narrow line. Empty when it is short already.

  std::string text(const char* separator = " ") const;
};

Verdict verdictOf(const Comparison& comparison, ComparisonReading reading);

/// On how many of the shared instances beatsAll() holds for a leader. None while that is not known.
using CountOfClearLeads = std::function<std::optional<int>(int leader)>;
/// For a caller that does the tests, which can take seconds.
Verdict verdictOf(const Comparison& comparison, ComparisonReading reading,
                  const CountOfClearLeads& countOfClearLeads);
/// Whether its scores there are significantly higher than those of every other method.
bool beatsAll(const InstanceResults& results, int leader, Wilcoxon test);

}  // namespace toplab
