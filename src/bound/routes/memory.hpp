#pragma once

#include <array>
#include <cstdint>

#include "bound/legs.hpp"

namespace toplab::bound {

/// Bit i stands for the i-th neighbour of the stop that a route is at.
using Remembered = std::uint16_t;

/// What is still remembered after one leg.
class Recall {
 public:
  static constexpr int kMostNeighbours = 12;
  /// The leg leads to a stop that the route remembers.
  static constexpr Remembered kRepeat = 0x8000;

  Remembered after(Remembered before) const { return low_[before & 63] | high_[before >> 6]; }

 private:
  friend class Memory;
  std::array<Remembered, 64> low_{}, high_{};
};

/// The neighbourhoods of ng-routes (Baldacci, Mingozzi and Roberti 2011). A route remembers a visit
/// for as long as it stays among stops that have it as a neighbour, and repeats none that it
/// remembers. All true routes pass, and few others.
class Memory {
 public:
  /// The legs must outlive this.
  Memory(const Legs& legs, int neighbours);

  int neighboursOf(int stop) const { return static_cast<int>(neighbours_[stop].size()); }
  /// Nothing where the leg forgets all that came before, and can repeat nothing.
  const Recall* recall(int from, int to) const;
  /// What a leg leaves remembered at least.
  Remembered bitOf(int from, int to) const;
  bool allows(const std::vector<int>& stops) const;
  /// Widens neighbourhoods so that they rule out the routes' shortest cycles. False if none can be.
  bool ruleOutCycles(const std::vector<std::vector<int>>& routes);

 private:
  bool ruleOut(const std::vector<int>& stops, size_t first, size_t last);
  void tabulate();

  const Legs& legs_;
  std::vector<std::vector<int>> neighbours_;
  std::vector<int> recallNumbers_;  // By leg, or -1.
  std::vector<Recall> recalls_;
};

}  // namespace toplab::bound
