#pragma once

#include <string_view>

#include "io/best_known.hpp"
#include "model/instance.hpp"
#include "model/units.hpp"

namespace toplab {

std::string_view metricDescription(Metric metric);

/// "start", "end", "depot" when it is both, or "".
std::string_view depotRole(const Instance& instance, int point);

/// "12 time windows", "routes that end anywhere" and so on, for those of its `rules`.
std::vector<std::string> rulesInWords(const Instance& instance, const RulesInUse& rules);

/// "26.6% below the best known, 1260", or "Equals the optimum".
std::string gapText(const BestKnown& best, double score);

/// A headline, then where the score is published.
std::string sourceText(const BestKnown& best);

/// "7", or "7 (Villa dei Misteri)".
std::string pointLabel(const Instance& instance, int point);

}  // namespace toplab
