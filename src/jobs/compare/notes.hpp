#pragma once

#include "jobs/compare/comparison.hpp"

/// What a reader must know before trusting a comparison's numbers.
namespace toplab {

/// Whether numbers are each of one instance, or taken across instances.
enum class Scope { EachInstance, Across };

/// Unverified scores, runs that are not valid, unequal runs and missing instances, among these.
std::vector<std::string> caveatListOf(const Comparison& comparison,
                                      const std::vector<const InstanceResults*>& instances,
                                      Scope scope);
/// The same as text, with a space after each.
std::string caveatsOf(const Comparison& comparison,
                      const std::vector<const InstanceResults*>& instances, Scope scope);

/// The imported results that were not used, the caveats of the whole, and remarks on files.
std::vector<std::string> notesOf(const Comparison& comparison);

}  // namespace toplab
