#pragma once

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

}  // namespace toplab
