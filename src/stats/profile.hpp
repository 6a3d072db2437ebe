#pragma once

#include <vector>

namespace toplab {

/// On this share of the blocks, a treatment is within this factor of the best one.
struct ProfileStep {
  double ratio = 1;
  double share = 0;
};

/// Dolan and Moré's performance profile of each treatment, from a ratio of 1 upwards. `values` is
/// [block][treatment], and higher is better. A value of 0 or less is within no factor.
std::vector<std::vector<ProfileStep>> performanceProfiles(
    const std::vector<std::vector<double>>& values);

}  // namespace toplab
