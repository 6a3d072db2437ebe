#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "model/instance.hpp"

namespace toplab {

struct BestKnown {
  std::string_view name;  ///< The benchmark's own name, whatever the file was called.
  double score = 0;
  bool isOptimal = false;
  std::string_view source;  ///< Where the score is published.

  /// How far a score falls short, in percent. Negative when it is higher.
  double gapOf(double achieved) const { return score == 0 ? 0 : 100 * (score - achieved) / score; }
};

/// A hash of all that decides an instance's optimum. Names and the order of points do not count.
std::uint64_t fingerprint(const Instance& instance);

/// Recognises a benchmark by its content, since edited copies circulate under the original names.
std::optional<BestKnown> bestKnown(const Instance& instance);
/// For results that come without their instance. Nothing for a name such as "c101", whose score
/// hangs on the number of vehicles.
std::optional<BestKnown> bestKnownNamed(std::string_view name);

}  // namespace toplab
