#include "search/timed/timed_detours.hpp"

#include <utility>

namespace toplab::annealing {
namespace {

// What waiting and added lateness count for in the choice of a place, against 1 for the detour.
constexpr float kWaitWeight = 0.3f;
constexpr float kLatenessWeight = 3.9f;
// The lateness that a route has already counts this much against an allowance.
constexpr double kOwnLateness = 1.3;

}  // namespace

TimedDetours::TimedDetours(const Network& network, const Estimates& estimates, const Tours& tours)
    : network_(network), tours_(tours), rows_(network, estimates), leadsAnEdge_(network.nodes()) {}

inline void TimedDetours::schedule(Stretch& stretch) {
  double time = stretch.opening.finish;
  double lateness = stretch.opening.lateness;
  for (int place = 0; place < stretch.edgeCount; ++place) {
    Edge& edge = edges_[stretch.edges[place]];
    edge.leave = time;
    lateness += edge.onward.latenessFrom(time + edge.cost);
    time = edge.onward.finishFrom(time + edge.cost);
  }
  stretch.lateness = lateness;
  stretch.isPriced = false;
}

inline void TimedDetours::addStretch(int route) {
  Stretch& stretch = stretches_[stretchCount_];
  stretch.edgeCount = 0;
  stretch.cheapest.fill(0);
  Run* unfinished = &stretch.opening;
  Run run;
  for (int node = network_.head(route), tail = network_.tail(route); node != tail;) {
    const int from = std::exchange(node, tours_.next(node));
    if (leadsAnEdge_[from] == 0) {
      run.extend(tours_.leg(from), network_.hours(node));
      continue;
    }
    leadsAnEdge_[from] = 0;
    *unfinished = std::exchange(run, Run::of(network_.hours(node)));
    Edge& edge = edges_[edgeCount_];
    edge = {rows_.rowOf(from), rows_.rowOf(node), stretchCount_, tours_.leg(from)};
    unfinished = &edge.onward;
    stretch.edges[stretch.edgeCount++] = edgeCount_++;
  }
  *unfinished = run;
  schedule(stretch);
  ++stretchCount_;
}

double TimedDetours::reset(const Window& window) {
  edgeCount_ = stretchCount_ = 0;
  rows_.reset(window);
  for (int i = 0; i < kBatch; ++i) {
    opens_[i] = static_cast<float>(network_.hours(candidate(i)).open);
    closes_[i] = static_cast<float>(network_.hours(candidate(i)).close);
  }
  double addedLateness = 0;
  for (const int from : window.edges()) leadsAnEdge_[from] = 1;
  for (const int from : window.edges()) {
    if (leadsAnEdge_[from] == 0) continue;
    const int route = tours_.routeOf(from);
    addStretch(route);
    addedLateness += stretches_[stretchCount_ - 1].lateness - tours_.lateness(route);
  }
  rows_.measureAll();
  return addedLateness;
}

// Goes backwards, since the time by which an edge must be done follows from the next one's.
inline void TimedDetours::findOpenings(const Stretch& stretch) {
  double deadline = network_.limit();
  for (int place = stretch.edgeCount - 1; place >= 0; --place) {
    const Edge& edge = edges_[stretch.edges[place]];
    const double latest = edge.onward.latestFor(deadline);
    deadline = latest - edge.cost;
    const double lateNow = positivePart(edge.leave - deadline);
    const auto lanes = [](double value) { return spread(static_cast<float>(value)); };
    openings_[place] = {lanes(edge.leave),
                        lanes(latest),
                        lanes(kOwnLateness * stretch.lateness - lateNow),
                        lanes(edge.cost + kLatenessWeight * lateNow),
                        LaneBits{} + std::uint32_t{stretch.edges[place]},
                        rows_.from(edge.fromRow).data(),
                        rows_.to(edge.toRow).data()};
  }
}

// An insertion leaves less time for the next, so candidates that had no place are not priced again.
inline void TimedDetours::price(Stretch& stretch, const Row& allowances) {
  std::array<int, kBatch / kLanes + 1> groups;
  int groupCount = 0;
  for (int i = 0; i < kBatch; i += kLanes) {
    const Lanes alive = load(&allowances[i]) >= 0 ? load(&stretch.cheapest[i]) : spread(kNoFit);
    groups[groupCount] = i;
    groupCount += static_cast<int>(least(alive) < kNoFit / 2);
    store(&stretch.cheapest[i], alive);
  }
  stretch.isPriced = true;
  if (groupCount == 0) return;
  findOpenings(stretch);
  for (const int i : std::span(groups).first(groupCount)) {
    const Lanes opens = load(&opens_[i]), closes = load(&closes_[i]);
    const Lanes allowance = load(&allowances[i]);
    Lanes cheapest = spread(kNoFit);
    for (const Opening& edge : std::span(openings_).first(stretch.edgeCount)) {
      const Lanes in = load(edge.ins + i), out = load(edge.outs + i);
      const Lanes arrival = edge.leave + in;
      const Lanes start = greater(arrival, opens);
      const Lanes late = greater(start - lesser(edge.due - out, closes), spread(0));
      const Lanes price = in + out - edge.saved + kWaitWeight * (start - arrival) +
                          kLatenessWeight * late + kLeastDetour;
      const Lanes ifFits = late + edge.lateElsewhere <= allowance ? price : spread(kNoFit);
      cheapest = lesser(cheapest, tagged(ifFits, edge.tag));
    }
    // Lane by lane, so that the scalar build gives the same.
    const Lanes before = load(&stretch.cheapest[i]);
    store(&stretch.cheapest[i], before < kNoFit / 2 ? cheapest : before);
  }
}

void TimedDetours::cheapestFitting(const Row& allowances, Row& prices) {
  RowInRegisters cheapest;
  cheapest.fill(spread(kNoFit));
  for (Stretch& stretch : std::span(stretches_).first(stretchCount_)) {
    if (!stretch.isPriced) price(stretch, allowances);
    for (int i = 0; i < kBatch; i += kLanes) {
      cheapest[i / kLanes] = lesser(cheapest[i / kLanes], load(&stretch.cheapest[i]));
    }
  }
  // A stretch may have been priced before a candidate was used up.
  for (int i = 0; i < kBatch; i += kLanes) {
    const Lanes price = load(&allowances[i]) >= 0 ? cheapest[i / kLanes] : spread(kNoFit);
    store(&prices[i], price < kNoFit / 2 ? price : spread(kNoFit));
  }
}

Split TimedDetours::insert(int index, int edge) {
  const Edge old = edges_[edge];
  const int customer = candidate(index);
  const int row = rows_.addCandidate(index);
  const double in = network_.cost(rows_.node(old.fromRow), customer);
  const double out = network_.cost(customer, rows_.node(old.toRow));
  edges_[edge] = {old.fromRow, row, old.stretch, in, Run::of(network_.hours(customer))};
  edges_[edgeCount_] = {row, old.toRow, old.stretch, out, old.onward};

  Stretch& stretch = stretches_[old.stretch];
  int place = stretch.edgeCount++;
  for (; stretch.edges[place - 1] != edge; --place) stretch.edges[place] = stretch.edges[place - 1];
  stretch.edges[place] = edgeCount_++;
  // Where legs are missing, a new stop can open a way to candidates that had none.
  if (network_.hasGaps()) stretch.cheapest.fill(0);
  const double latenessBefore = stretch.lateness;
  schedule(stretch);
  return {rows_.node(old.fromRow), in + out - old.cost, stretch.lateness - latenessBefore};
}

}  // namespace toplab::annealing
