#include "construct/formula/nearby_scores.hpp"

#include <algorithm>
#include <iterator>

namespace toplab {

NearbyScores::NearbyScores(const Instance& instance, std::vector<int> unvisited)
    : instance_(&instance), unvisited_(std::move(unvisited)), sums_(instance.size()) {
  // Sums of multiples of this are exact, so they do not depend on the order of the visits, and
  // return to 0.
  const double total = instance.reachableScore();
  if (total > 1e-200) grain_ = std::ldexp(1.0, std::ilogb(total) - 51);
  for (const int point : unvisited_) addToOthers(point, 1);
}

void NearbyScores::keepOnly(const std::vector<int>& unvisited) {
  std::vector<int> visited;
  std::ranges::set_difference(unvisited_, unvisited, std::back_inserter(visited));
  unvisited_ = unvisited;
  for (const int point : visited) addToOthers(point, -1);
}

void NearbyScores::addToOthers(int point, double sign) {
  const double radius = instance_->lengthLimit() / 10;
  const double score = sign * grain_ * std::round(instance_->score(point) / grain_);
  for (const int other : unvisited_) {
    sums_[other] += other != point && instance_->travel(other, point) <= radius ? score : 0;
  }
}

}  // namespace toplab
