#pragma once

#include "jobs/compare/comparison.hpp"
#include "jobs/compare/table.hpp"

/// What gaps are measured from, and how that is said.
namespace toplab {

/// The first of these that an instance has.
enum class GapBasis { BestKnown, Bound, BestRun };

GapBasis gapReferenceOf(const InstanceResults& results);
/// Where it is 0, the instance is no part of gaps and profiles.
double referenceScoreOf(const InstanceResults& results);
/// Whether that is above 0, which is quicker to tell.
bool hasScoreToReach(const InstanceResults& results);
/// "best known", "upper bound" or "best run".
const char* wordsFor(GapBasis reference);

bool hasAnyBound(std::span<const InstanceResults* const> instances);
/// The references of the instances on which something is scored, each once.
std::vector<GapBasis> gapReferencesOf(std::span<const InstanceResults* const> instances);

/// "Upper bound 1250", or "Optimum 1250" when routes reach it. Rounded up, so that it stays true.
std::string boundLabel(const ProvenBound& bound);
/// A gap from a bound says "at most", so its text is rounded up.
TableCell gapCell(double gap, int decimals, bool isFromBound);
/// The title of a column or an axis, with "at most" or "partly from bounds" where that applies.
std::string gapTitle(std::string_view title, std::span<const InstanceResults* const> instances);

inline constexpr const char* kMeaningOfBoundGap =
    "A gap from a bound means: at most this far below the optimum.";
std::string gapReferenceSentence(std::span<const InstanceResults* const> instances);

}  // namespace toplab
