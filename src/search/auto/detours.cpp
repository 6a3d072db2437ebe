#include "search/auto/detours.hpp"

namespace toplab::annealing {
namespace {

using RowInRegisters = std::array<Lanes, kBatch / kLanes>;

// Keeps a zero detour from becoming a subnormal number by its tag; some processors are slow on
// those.
constexpr float kLeastDetour = 1e-25f;

}  // namespace

Detours::Detours(const Network& network, const Estimates& estimates, const Tours& tours)
    : network_(network),
      estimates_(estimates),
      tours_(tours),
      rowOf_(network.nodes()),
      stretchOf_(network.routes()) {}

inline int Detours::rowOf(int node) {
  // Without branches, which would go either way at random.
  const int known = rowOf_[node];
  const bool isKnown = (known < rowCount_) & (rowNodes_[known] == node);
  const int row = isKnown ? known : rowCount_;
  rowCount_ += static_cast<int>(!isKnown);
  rowNodes_[row] = node;
  return rowOf_[node] = row;
}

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
  const float* in = costs_[edge.fromRow].data();
  const float* out = costs_[edge.toRow].data();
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

void Detours::reset(const Window& window) {
  rowCount_ = edgeCount_ = stretchCount_ = 0;
  window.copyCandidates(batch_);
  estimates_.locate(batch_);
  for (const int from : window.edges()) {
    addEdge({rowOf(from), rowOf(tours_.next(from)), stretchOf(tours_.routeOf(from)),
             static_cast<float>(tours_.leg(from))});
  }
  for (int row = 0; row < rowCount_; ++row) estimates_.measure(rowNodes_[row], batch_, costs_[row]);
  for (int edge = 0; edge < edgeCount_; ++edge) priceEdge(edge);
  for (int stretch = 0; stretch < stretchCount_; ++stretch) findCheapest(stretches_[stretch]);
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

Detours::Split Detours::insert(int index, int edge) {
  const Edge old = edges_[edge];
  const int row = rowCount_++;
  rowNodes_[row] = candidate(index);
  estimates_.measure(candidate(index), batch_, costs_[row]);
  const float in = costs_[old.fromRow][index];
  const float out = costs_[old.toRow][index];
  edges_[edge] = {old.fromRow, row, old.stretch, in};
  addEdge({row, old.toRow, old.stretch, out});
  priceEdge(edge);
  priceEdge(edgeCount_ - 1);

  Stretch& stretch = stretches_[old.stretch];
  findCheapest(stretch);
  const Split split{rowNodes_[old.fromRow], static_cast<double>(in) + out - old.cost,
                    stretch.slack};
  stretch.slack -= split.detour;
  return split;
}

}  // namespace toplab::annealing
