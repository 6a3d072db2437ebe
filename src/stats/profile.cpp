#include "stats/profile.hpp"

#include <algorithm>

#include "stats/ranks.hpp"

namespace toplab {

std::vector<std::vector<ProfileStep>> performanceProfiles(
    const std::vector<std::vector<double>>& values) {
  std::vector<std::vector<ProfileStep>> profiles(values.empty() ? 0 : values[0].size());
  for (size_t treatment = 0; treatment < profiles.size(); ++treatment) {
    std::vector<double> ratios;
    for (const std::vector<double>& block : values) {
      if (block[treatment] > 0) ratios.push_back(std::ranges::max(block) / block[treatment]);
    }
    std::ranges::sort(ratios);
    std::vector<ProfileStep>& steps = profiles[treatment] = {{}};
    for (size_t index = 0; index < ratios.size(); ++index) {
      if (!areTied(ratios[index], steps.back().ratio)) steps.push_back({ratios[index]});
      steps.back().share = static_cast<double>(index + 1) / static_cast<double>(values.size());
    }
  }
  return profiles;
}

}  // namespace toplab
