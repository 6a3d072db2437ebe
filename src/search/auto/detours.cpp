#include "search/auto/detours.hpp"

namespace toplab::annealing {
namespace {

double overrunOf(double slack) { return positivePart(-slack - kRoundingRoom); }

}  // namespace

Detours::Detours(const Network& network, const Estimates& estimates, const Tours& tours)
    : network_(network), tours_(tours), rows_(network, estimates), stretchOf_(network.routes()) {}

inline int Detours::stretchOf(int route) {
  const int known = stretchOf_[route];
  if (known < stretchCount_ && stretches_[known].route == route) return known;
  Stretch& stretch = stretches_[stretchCount_];
  stretch.slack = network_.limit() - tours_.length(route);
  stretch.route = route;
  stretch.edgeCount = 0;
  return stretchOf_[route] = stretchCount_++;
}

inline void Detours::priceEdge(int number) {
  const Edge edge = edges_[number];
  const float* in = rows_.from(edge.fromRow).data();
  const float* out = rows_.to(edge.toRow).data();
  const LaneBits tag = LaneBits{} + static_cast<std::uint32_t>(number);
  for (int i = 0; i < kBatch; i += kLanes) {
    store(&detours_[number][i],
          tagged(load(in + i) + load(out + i) - edge.cost + kLeastDetour, tag));
  }
}

inline void Detours::addEdge(const Edge& edge) {
  Stretch& stretch = stretches_[edge.stretch];
  stretch.edges[stretch.edgeCount++] = edgeCount_;
  edges_[edgeCount_++] = edge;
}

inline void Detours::findCheapest(Stretch& stretch) {
  RowInRegisters cheapest;
  cheapest.fill(spread(kNoFit));
  for (int number = 0; number < stretch.edgeCount; ++number) {
    const float* detours = detours_[stretch.edges[number]].data();
    for (int i = 0; i < kBatch; i += kLanes) {
      cheapest[i / kLanes] = lesser(cheapest[i / kLanes], load(detours + i));
    }
  }
  for (int i = 0; i < kBatch; i += kLanes) store(&stretch.cheapest[i], cheapest[i / kLanes]);
}

double Detours::reset(const Window& window) {
  edgeCount_ = stretchCount_ = 0;
  rows_.reset(window);
  for (const int from : window.edges()) {
    addEdge({rows_.rowOf(from), rows_.rowOf(tours_.next(from)), stretchOf(tours_.routeOf(from)),
             static_cast<float>(tours_.leg(from))});
  }
  rows_.measureAll();
  for (int edge = 0; edge < edgeCount_; ++edge) priceEdge(edge);
  for (int stretch = 0; stretch < stretchCount_; ++stretch) findCheapest(stretches_[stretch]);
  return 0;
}

void Detours::cheapestFitting(const Row& allowances, Row& detours) const {
  RowInRegisters fitting;
  fitting.fill(spread(kNoFit));
  for (int number = 0; number < stretchCount_; ++number) {
    const Stretch& stretch = stretches_[number];
    const float slack = static_cast<float>(stretch.slack);
    for (int i = 0; i < kBatch; i += kLanes) {
      const Lanes detour = load(&stretch.cheapest[i]);
      const Lanes ifFits = detour <= slack + load(&allowances[i]) ? detour : spread(kNoFit);
      fitting[i / kLanes] = lesser(fitting[i / kLanes], ifFits);
    }
  }
  for (int i = 0; i < kBatch; i += kLanes) store(&detours[i], fitting[i / kLanes]);
}

Split Detours::insert(int index, int edge) {
  const Edge old = edges_[edge];
  const int row = rows_.addCandidate(index);
  const float in = rows_.from(old.fromRow)[index];
  const float out = rows_.to(old.toRow)[index];
  edges_[edge] = {old.fromRow, row, old.stretch, in};
  addEdge({row, old.toRow, old.stretch, out});
  priceEdge(edge);
  priceEdge(edgeCount_ - 1);

  Stretch& stretch = stretches_[old.stretch];
  findCheapest(stretch);
  const double detour = static_cast<double>(in) + out - old.cost;
  const double excessBefore = network_.excessOf(overrunOf(stretch.slack));
  stretch.slack -= detour;
  return {rows_.node(old.fromRow), detour,
          network_.excessOf(overrunOf(stretch.slack)) - excessBefore};
}

}  // namespace toplab::annealing
