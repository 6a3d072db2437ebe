#pragma once

#include <span>

#include "construct/trace.hpp"
#include "model/random.hpp"

/// GRASP's two ways to draw one of the candidates. Each leaves its list in `restricted`.
namespace toplab {

/// Uniform among the `size` of highest value. A tie goes to the earlier candidate.
Choice drawAmongBestFew(std::span<const Candidate> candidates, size_t size, Random& random,
                        std::vector<Candidate>& restricted);

/// Uniform among those that reach min + alpha (max - min). Alpha is drawn when it is absent.
Choice drawAboveThreshold(std::span<const Candidate> candidates, std::optional<double> alpha,
                          Random& random, std::vector<Candidate>& restricted);

/// The least and the greatest value that is a number, or else kNoValue twice.
std::pair<double, double> rangeOfValues(std::span<const Candidate> candidates);

}  // namespace toplab
