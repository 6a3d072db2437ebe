#pragma once

#include <array>

#include "search/auto/lanes.hpp"
#include "search/auto/network.hpp"

namespace toplab::annealing {

/// How many points one step of the search considers for insertion.
inline constexpr int kBatch = 24;

/// A number for each point of a batch.
struct alignas(16) Row : std::array<float, kBatch> {};

/// Points laid out so that their distances from one node come by the vector.
struct Batch {
  std::array<int, kBatch> nodes{};
  Row x{}, y{}, z{}, extra{};
};

/// Single-precision costs. They choose moves, and Network::cost then decides what fits. Small or
/// listed instances have a table; the others need memory only in proportion to their size.
class Estimates {
 public:
  explicit Estimates(const Network& network);

  /// Call after changing the batch's nodes.
  void locate(Batch& batch) const {
    if (!table_.empty()) return;
    for (int i = 0; i < kBatch; ++i) {
      const Place& place = places_[batch.nodes[i]];
      batch.x[i] = place.x;
      batch.y[i] = place.y;
      batch.z[i] = place.z;
      batch.extra[i] = place.extra;
    }
  }

  void measure(int from, const Batch& batch, Row& costs) const {
    if (!table_.empty()) return lookUp(table_, from, batch, costs);
    const Place place = places_[from];
    const auto [bend, unit, perUnit, lift] = shape_;
    for (int i = 0; i < kBatch; i += kLanes) {
      const Lanes dx = load(&batch.x[i]) - place.x;
      const Lanes dy = load(&batch.y[i]) - place.y;
      const Lanes dz = load(&batch.z[i]) - place.z;
      const Lanes squared = dx * dx + dy * dy + dz * dz;
      Lanes trip = squareRoot(squared) * (1.0f + bend * squared);
      if (unit > 0) trip = ((trip * perUnit + lift + kWholeNumbers) - kWholeNumbers) * unit;
      store(&costs[i], trip + (load(&batch.extra[i]) + place.extra));
    }
  }

  /// The other way, for a directed network.
  void measureTo(int to, const Batch& batch, Row& costs) const {
    if (!table_.empty()) return lookUp(backTable_, to, batch, costs);
    if (to < firstOpenEnd_) return measure(to, batch, costs);
    costs = batch.extra;
  }

 private:
  struct Place {
    float x, y, z;
    float extra;  // Half of the visit.
  };

  /// What turns a straight line into the metric's distance.
  struct Shape {
    float bend = 0;  // Lengthens a chord to its arc on the Earth.
    float unit = 0;  // What distances are rounded to, if they are.
    float perUnit = 0;
    float lift = 0;  // Added before rounding, to round up.
  };

  /// Floats from here on have no fraction, so adding it rounds.
  static constexpr float kWholeNumbers = 0x1p23f;

  void lookUp(const std::vector<float>& table, int node, const Batch& batch, Row& costs) const {
    const float* row = &table[static_cast<size_t>(node) * nodes_];
    for (int i = 0; i < kBatch; i += kLanes) store(&costs[i], gather(row, &batch.nodes[i]));
  }

  static Shape shapeOf(Metric metric, double perDistance);
  void placeNodes(const Network& network);

  int nodes_;
  int firstOpenEnd_;
  std::vector<float> table_;
  std::vector<float> backTable_;  // Transposed.
  std::vector<Place> places_;
  Shape shape_;
};

}  // namespace toplab::annealing
