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

  /// Lets the next way end at this visited node too, as if it lay further off by the toll. A way
  /// that is sought backwards cannot leave it before `earliest`.
  void allowEnd(int node, double toll, double earliest = 0) {
    ends_[node] = {search_, toll, earliest};
  }
  /// A short way from `origin` to `target` or to another allowed end, under random noise. It lists
  /// the nodes from its end back, without the origin, and is empty if none was found. It keeps the
  /// hours of its own nodes, if the origin is passed at `time`.
  const Route& find(int origin, int target, Direction direction, double time);

 private:
  // These hold for one search, so that none needs clearing.
  struct End {
    std::uint64_t search = 0;
    double toll = 0;
    double earliest = 0;
  };
  struct Label {
    std::uint64_t search = 0;
    double distance = 0;
    double time = 0;  // The earliest going forwards, and the latest going backwards.
    int parent = 0;
  };

  double cost(int node, int other, Direction direction) const {
    return direction == Direction::Forwards ? network_.cost(node, other)
                                            : network_.cost(other, node);
  }
  const std::vector<int>& nearestTo(int node, Direction direction);
  void reach(int node, int from, Direction direction);

  const Network& network_;
  const Tours& tours_;
  Random& random_;
  std::uint64_t search_ = 1;
  std::vector<End> ends_;
  std::vector<Label> labels_;
  std::vector<std::optional<std::vector<int>>> nearest_;  // Two for each node, made when needed.
  std::vector<std::pair<double, int>> heap_;              // Of negated distances.
  Route way_;
};

}  // namespace toplab::annealing
