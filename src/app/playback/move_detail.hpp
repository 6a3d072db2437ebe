#pragma once

#include "model/instance.hpp"
#include "search/local/move_log.hpp"

namespace toplab {

/// What a move of local search does, read off the routes before and after it.
struct MoveDetail {
  using Link = std::pair<int, int>;

  Move move;
  /// A leg that is only driven the other way round is neither.
  std::vector<Link> cut, joined;
  std::vector<int> added, dropped;
  std::vector<int> transferred;  ///< From one route to another.
  double gain = 0;
  double addedLength = 0;  ///< Without waiting, as local search measures it.
};

MoveDetail detailOfMove(const Instance& instance, const Move& move, const Solution& before,
                        const Solution& after);

}  // namespace toplab
