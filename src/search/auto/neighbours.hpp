#pragma once

#include <span>

#include "search/auto/estimates.hpp"

namespace toplab::annealing {

/// Each customer's nearest customers, in space and in time. A list is made when first asked for, so
/// that a large instance has its first solution without waiting for all of them.
class Neighbours {
 public:
  static constexpr int kMostListed = 64;

  Neighbours(const Network& network, const Estimates& estimates);

  int length() const { return length_; }
  /// Nearest first, beginning with the customer itself.
  std::span<const std::uint16_t> of(int customer) {
    std::uint16_t* list = &lists_[static_cast<size_t>(customer) * length_];
    if (list[0] != customer) fill(customer, list);
    return {list, static_cast<size_t>(length_)};
  }

 private:
  /// Customers that lie together.
  struct Group {
    Bounds bounds;
    int size;
    std::vector<Batch> batches;
  };

  void addGroup(const Bounds& bounds, const std::vector<int>& customers);
  void fill(int customer, std::uint16_t* list);
  void gatherWithin(float radius, int customer, const Group& group);
  void weighRules(int customer, const Batch& batch, Row& costs) const;

  const Network& network_;
  const Estimates& estimates_;
  int customers_;
  int length_;
  std::vector<std::uint16_t> lists_;
  std::vector<Group> groups_;
  std::vector<int> groupOf_;
  std::vector<std::pair<double, int>> groupsLeft_;  // A heap of negated distances.
  std::vector<std::pair<float, int>> near_;
};

}  // namespace toplab::annealing
