#include "io/answers/claims.hpp"

#include <fmt/core.h>

#include <cmath>

namespace toplab {
namespace {

void checkClaim(Solution& solution, const char* what, double claimed, double actual) {
  // Files round to two decimals.
  if (std::abs(claimed - actual) <= 0.005 + 1e-9 * actual) return;
  solution.violations.push_back(
      fmt::format("The file states a {} of {}, but it is {:.10g}.", what, claimed, actual));
}

}  // namespace

void checkClaimedScore(Solution& solution, double claimed) {
  checkClaim(solution, "score", claimed, solution.score);
}

void checkClaimedLength(Solution& solution, double claimed) {
  checkClaim(solution, "length", claimed, solution.totalLength());
}

}  // namespace toplab
