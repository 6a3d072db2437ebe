#include "search/auto/elite.hpp"

#include <algorithm>

namespace toplab::annealing {

void Elite::admit(Member member, int capacity, double spacing) {
  Adjacency adjacency(member.routes, customers_);
  const auto isClose = [&](const Entry& entry) {
    return adjacency.distanceTo(entry.adjacency) < spacing;
  };
  const auto firstWorse = std::ranges::find_if(
      entries_, [&](const Entry& entry) { return member.quality.beats(entry.member.quality); });
  if (std::none_of(entries_.begin(), firstWorse, isClose)) {
    const auto rank = firstWorse - entries_.begin();
    entries_.erase(std::remove_if(firstWorse, entries_.end(), isClose), entries_.end());
    entries_.insert(entries_.begin() + rank, {std::move(member), std::move(adjacency)});
  }
  while (static_cast<int>(entries_.size()) > capacity) entries_.pop_back();
}

std::pair<const Routes&, const Routes&> Elite::parents(Random& random) const {
  const int size = static_cast<int>(entries_.size());
  const auto pick = [&] {
    const double draw = random.unit();
    return static_cast<int>(draw * draw * size);
  };
  const int first = pick();
  const int second = pick();
  return {entries_[first].member.routes,
          entries_[second == first ? (first + 1) % size : second].member.routes};
}

}  // namespace toplab::annealing
