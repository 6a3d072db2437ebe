#include "search/auto/neighbours.hpp"

#include <limits>

#include "model/limits.hpp"

namespace toplab::annealing {
namespace {

constexpr std::uint16_t kNotListed = std::numeric_limits<std::uint16_t>::max();
static_assert(kMaxPoints < kNotListed);

// What the least wait and the least lateness between two customers count for, against their leg.
constexpr double kWaitApart = 0.25;
constexpr double kLateApart = 1.5;
// One good direction is enough: it counts for this multiple of itself at most.
constexpr double kOneWayFactor = 1.2;

double timeApart(const Hours& from, double cost, const Hours& to) {
  return kWaitApart * positivePart(to.open - from.close - cost) +
         kLateApart * positivePart(from.open + cost - to.close);
}

float leastOf(const Row& row) {
  Lanes lowest = load(row.data());
  for (int i = kLanes; i < kBatch; i += kLanes) lowest = lesser(lowest, load(&row[i]));
  return least(lowest);
}

}  // namespace

Neighbours::Neighbours(const Network& network, const Estimates& estimates)
    : network_(network),
      estimates_(estimates),
      customers_(network.customers()),
      length_(std::min(kMostListed, customers_)),
      lists_(static_cast<size_t>(customers_) * length_, kNotListed),
      batches_((customers_ + kBatch - 1) / kBatch),
      costs_(batches_.size()) {
  for (int node = 0; node < customers_; ++node) batches_[node / kBatch].nodes[node % kBatch] = node;
  for (Batch& batch : batches_) estimates.locate(batch);
  near_.reserve(customers_);
}

// Deals the customers into groups. Each group's nearest is a different customer, so the radius
// that holds `length_` of those holds a whole list, and few customers more.
float Neighbours::radiusHoldingAList() {
  constexpr int kRows = 4 * kMostListed / kBatch;
  std::array<float, kRows * kBatch> nearest;
  nearest.fill(HUGE_VALF);
  for (int row = 0; row < customers_ / kBatch; ++row) {
    float* group = &nearest[row % kRows * kBatch];
    for (int i = 0; i < kBatch; i += kLanes) {
      store(group + i, lesser(load(group + i), load(&costs_[row][i])));
    }
  }
  std::nth_element(nearest.begin(), nearest.begin() + length_ - 1, nearest.end());
  return nearest[length_ - 1];
}

void Neighbours::weighRules(int customer, const Batch& batch, Row& costs) const {
  Row backs = costs;
  if (network_.isDirected()) estimates_.measureTo(customer, batch, backs);
  for (int i = 0; i < kBatch; ++i) {
    double there = costs[i], back = backs[i];
    if (network_.hasWindows()) {
      const Hours &mine = network_.hours(customer), &theirs = network_.hours(batch.nodes[i]);
      there += timeApart(mine, there, theirs);
      back += timeApart(theirs, back, mine);
    }
    costs[i] =
        static_cast<float>(earlier((there + back) / 2, kOneWayFactor * earlier(there, back)));
  }
}

void Neighbours::fill(int customer, std::uint16_t* list) {
  for (size_t row = 0; row < batches_.size(); ++row) {
    estimates_.measure(customer, batches_[row], costs_[row]);
    if (network_.hasWindows() || network_.isDirected())
      weighRules(customer, batches_[row], costs_[row]);
  }
  costs_[customer / kBatch][customer % kBatch] = -1;
  const float radius = radiusHoldingAList();
  near_.clear();
  for (size_t row = 0; row < batches_.size(); ++row) {
    if (leastOf(costs_[row]) > radius) continue;
    for (int i = 0; i < kBatch; ++i) {
      const int node = static_cast<int>(row) * kBatch + i;
      if (costs_[row][i] > radius || node >= customers_) continue;
      // Counting on from the customer gives coincident points different lists.
      near_.emplace_back(costs_[row][i], node < customer ? node + customers_ : node);
    }
  }
  std::nth_element(near_.begin(), near_.begin() + length_ - 1, near_.end());
  std::sort(near_.begin(), near_.begin() + length_);
  for (int rank = 0; rank < length_; ++rank) list[rank] = near_[rank].second % customers_;
}

}  // namespace toplab::annealing
