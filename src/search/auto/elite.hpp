#pragma once

#include "model/random.hpp"
#include "search/auto/adjacency.hpp"
#include "search/auto/member.hpp"

namespace toplab::annealing {

/// Good solutions that differ from each other, best first.
class Elite {
 public:
  explicit Elite(int customers) : customers_(customers) {}

  bool isEmpty() const { return entries_.empty(); }
  /// Of solutions closer than `spacing` only the best stays, and of the rest the best `capacity`.
  void admit(Member member, int capacity, double spacing);
  /// Two members' routes, with a leaning to the better. They differ if there are two.
  std::pair<const Routes&, const Routes&> parents(Random& random) const;

 private:
  struct Entry {
    Member member;
    Adjacency adjacency;
  };

  int customers_;
  std::vector<Entry> entries_;
};

}  // namespace toplab::annealing
