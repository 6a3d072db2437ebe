#include "bound/routes/memory.hpp"

#include <algorithm>
#include <bit>

namespace toplab::bound {

Memory::Memory(const Legs& legs, int neighbours) : legs_(legs), neighbours_(legs.size()) {
  for (int stop = 0; stop < legs.size(); ++stop) {
    const auto roundTrip = [&](int other) {
      return legs.step(stop, other) + legs.step(other, stop);
    };
    for (int other = 0; other < legs.size(); ++other) {
      const Span& done = legs[other].done;
      if (roundTrip(other) <= done.latest - done.earliest) neighbours_[stop].push_back(other);
    }
    std::ranges::stable_sort(neighbours_[stop], {}, roundTrip);
    neighbours_[stop].resize(std::min(neighboursOf(stop), neighbours));
  }
  tabulate();
}

Remembered Memory::bitOf(int from, int to) const {
  const auto found = std::ranges::find(neighbours_[to], from);
  return found == neighbours_[to].end() ? 0 : 1 << (found - neighbours_[to].begin());
}

void Memory::tabulate() {
  recalls_.clear();
  recallNumbers_.assign(neighbours_.size() * neighbours_.size(), -1);
  for (int from = 0; from < legs_.size(); ++from) {
    for (int to = 0; to < legs_.size(); ++to) {
      std::array<Remembered, Recall::kMostNeighbours> images{};
      for (int bit = 0; bit < neighboursOf(from); ++bit) {
        const int known = neighbours_[from][bit];
        images[bit] = known == to ? Recall::kRepeat : bitOf(known, to);
      }
      if (std::ranges::max(images) == 0) continue;
      recallNumbers_[from * legs_.size() + to] = static_cast<int>(recalls_.size());
      Recall& recall = recalls_.emplace_back();
      for (unsigned set = 1; set < 64; ++set) {
        recall.low_[set] = recall.low_[set & (set - 1)] | images[std::countr_zero(set)];
        recall.high_[set] = recall.high_[set & (set - 1)] | images[6 + std::countr_zero(set)];
      }
    }
  }
}

const Recall* Memory::recall(int from, int to) const {
  const int number = recallNumbers_[from * legs_.size() + to];
  return number < 0 ? nullptr : &recalls_[number];
}

bool Memory::allows(const std::vector<int>& stops) const {
  Remembered remembered = 0;
  for (size_t at = 1; at < stops.size(); ++at) {
    const Recall* kept = recall(stops[at - 1], stops[at]);
    remembered = (kept ? kept->after(remembered) : 0) | bitOf(stops[at - 1], stops[at]);
    if (remembered & Recall::kRepeat) return false;
  }
  return true;
}

bool Memory::ruleOut(const std::vector<int>& stops, size_t first, size_t last) {
  std::vector<int> forgetful;
  for (size_t at = first + 1; at < last; ++at) {
    if (bitOf(stops[first], stops[at]) != 0) continue;
    if (neighboursOf(stops[at]) == Recall::kMostNeighbours) return false;
    forgetful.push_back(stops[at]);
  }
  for (const int stop : forgetful) {
    if (bitOf(stops[first], stop) == 0) neighbours_[stop].push_back(stops[first]);
  }
  return !forgetful.empty();
}

bool Memory::ruleOutCycles(const std::vector<std::vector<int>>& routes) {
  bool hasGrown = false;
  for (const std::vector<int>& stops : routes) {
    bool isRuledOut = false;
    for (size_t length = 2; length < stops.size() && !isRuledOut; ++length) {
      for (size_t first = 0; first + length < stops.size(); ++first) {
        if (stops[first] == stops[first + length])
          isRuledOut |= ruleOut(stops, first, first + length);
      }
    }
    hasGrown |= isRuledOut;
  }
  if (hasGrown) tabulate();
  return hasGrown;
}

}  // namespace toplab::bound
