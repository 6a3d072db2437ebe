#include "search/auto/neighbours.hpp"

#include <limits>

#include "model/limits.hpp"
#include "model/regions.hpp"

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

}  // namespace

Neighbours::Neighbours(const Network& network, const Estimates& estimates)
    : network_(network),
      estimates_(estimates),
      customers_(network.customers()),
      length_(std::min(kMostListed, customers_)),
      lists_(static_cast<size_t>(customers_) * length_, kNotListed),
      groupOf_(customers_) {
  std::vector<int> points(customers_), nodeOf(network.instance().size());
  for (int node = 0; node < customers_; ++node) nodeOf[points[node] = network.pointOf(node)] = node;
  // With a table of costs, a look at every customer is quick.
  std::vector<Region> regions = network.nodes() <= kMostTabulatedNodes
                                    ? std::vector<Region>{{{}, points}}
                                    : splitIntoRegions(network.instance(), points);
  for (Region& region : regions) {
    for (int& point : region.points) point = nodeOf[point];
    addGroup(region.bounds, region.points);
  }
}

void Neighbours::addGroup(const Bounds& bounds, const std::vector<int>& customers) {
  const int size = static_cast<int>(customers.size());
  Group group{bounds, size, std::vector<Batch>((size + kBatch - 1) / kBatch)};
  for (int i = 0; i < size; ++i) {
    group.batches[i / kBatch].nodes[i % kBatch] = customers[i];
    groupOf_[customers[i]] = static_cast<int>(groups_.size());
  }
  for (Batch& batch : group.batches) estimates_.locate(batch);
  groups_.push_back(std::move(group));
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

void Neighbours::gatherWithin(float radius, int customer, const Group& group) {
  int left = group.size;
  for (const Batch& batch : group.batches) {
    Row costs;
    estimates_.measure(customer, batch, costs);
    if (network_.hasWindows() || network_.isDirected()) weighRules(customer, batch, costs);
    for (int i = 0; i < kBatch && left > 0; ++i, --left) {
      const int node = batch.nodes[i];
      const float cost = node == customer ? -1 : costs[i];
      // Counting on from the customer gives coincident points different lists.
      if (cost <= radius) near_.emplace_back(cost, node < customer ? node + customers_ : node);
    }
  }
}

// Looks at the groups from the customer's own outwards, until the next is too far away.
void Neighbours::fill(int customer, std::uint16_t* list) {
  groupsLeft_.clear();
  for (int group = 0; group < std::ssize(groups_); ++group) {
    const double least =
        network_.instance().leastTravel(network_.pointOf(customer), groups_[group].bounds);
    groupsLeft_.emplace_back(group == groupOf_[customer] ? 1 : -least * network_.perBudget(),
                             group);
  }
  near_.clear();
  float radius = HUGE_VALF;
  for (std::ranges::make_heap(groupsLeft_); !groupsLeft_.empty(); groupsLeft_.pop_back()) {
    std::ranges::pop_heap(groupsLeft_);
    const auto [negated, group] = groupsLeft_.back();
    if (-negated >= radius) break;
    gatherWithin(radius, customer, groups_[group]);
    if (std::ssize(near_) < length_) continue;
    std::nth_element(near_.begin(), near_.begin() + length_ - 1, near_.end());
    near_.resize(length_);
    radius = near_.back().first;
  }
  std::sort(near_.begin(), near_.begin() + length_);
  for (int rank = 0; rank < length_; ++rank) list[rank] = near_[rank].second % customers_;
}

}  // namespace toplab::annealing
