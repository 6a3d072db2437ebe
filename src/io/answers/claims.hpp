#pragma once

#include "io/answers/judge/join_routes.hpp"

namespace toplab {

/// What came of the figures that a file states.
struct ClaimFindings {
  enum class Verdict { Unchecked, True, Untrue };

  std::vector<Verdict> verdicts;  ///< For each source. It is true if all its claims are.
  std::vector<IgnoredPart> ignored;
};

/// Adds a violation for each binding claim that is untrue.
ClaimFindings checkClaims(const StatedAnswer& answer, const Instance& instance,
                          const JoinedRoutes& joined, Solution& solution);

/// The same for the score in a document, which may be rounded to two decimals.
void checkClaimedScore(Solution& solution, double claimed);

}  // namespace toplab
