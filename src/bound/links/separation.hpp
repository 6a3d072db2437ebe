#pragma once

#include "bound/links/constraint.hpp"

namespace toplab::bound {

/// A solution of the two-index programme.
struct Support {
  struct Use {
    int variable = 0;
    double value = 0;
  };

  std::vector<double> visits;
  std::vector<Use> links;  ///< Those above 0.
};

/// Constraints that the solution is likely to break.
std::vector<Constraint> findCuts(const LinkGraph& graph, const Support& support, Effort& effort);

/// The chains of stops in a solution without fractions or subtours.
std::vector<std::vector<int>> pathsOf(const LinkGraph& graph, const Support& support);

}  // namespace toplab::bound
