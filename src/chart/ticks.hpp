#pragma once

#include <string>
#include <vector>

namespace toplab {

struct Tick {
  double value = 0;
  std::string label;
};

/// The smallest of 1, 2 or 5 times a power of ten that is at least `least`, which is positive.
double roundStep(double least);

/// Round values from `low` to `high`, both included: at most `most` + 1 of them, and at least
/// `leastStep` apart. An empty range gives its one value.
std::vector<Tick> roundTicks(double low, double high, int most, double leastStep = 0);

}  // namespace toplab
