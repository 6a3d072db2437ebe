#pragma once

#include <optional>

#include "model/random.hpp"
#include "search/auto/tours.hpp"

namespace toplab::annealing {

/// Finds ways through unvisited customers. Where legs are missing, a route can often change only by
/// a whole chain of points, at which single insertions never arrive.
class Bridges {
 public:
  enum class Direction { Forwards, Backwards };

  Bridges(const Network& network, const Tours& tours, Random& random);

  /// Lets the next way end at this visited node too, as if it lay further off by the toll.
  void allowEnd(int node, double toll) { tolls_[node] = {search_, toll}; }
  /// A short way from `origin` to `target` or to another allowed end, under random noise. It lists
  /// the nodes from its end back, without the origin, and is empty if none was found.
  const Route& find(int origin, int target, Direction direction);

 private:
  /// A number that holds for one search, so that none needs clearing.
  struct Note {
    std::uint64_t search = 0;
    double value = 0;
  };

  double cost(int node, int other, Direction direction) const {
    return direction == Direction::Forwards ? network_.cost(node, other)
                                            : network_.cost(other, node);
  }
  const std::vector<int>& nearestTo(int node, Direction direction);
  void reach(int node, int from, double leg);

  const Network& network_;
  const Tours& tours_;
  Random& random_;
  std::uint64_t search_ = 1;
  std::vector<Note> tolls_, distances_;
  std::vector<int> parents_;
  std::vector<std::optional<std::vector<int>>> nearest_;  // Two for each node, made when needed.
  std::vector<std::pair<double, int>> heap_;              // Of negated distances.
  Route way_;
};

}  // namespace toplab::annealing
