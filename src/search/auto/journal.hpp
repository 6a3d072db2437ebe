#pragma once

#include <vector>

namespace toplab::annealing {

/// An array whose changes can be taken back, at a cost in proportion to their number.
template <class Item>
class Journalled {
 public:
  struct Change {
    int index;
    Item before;
  };

  /// `expectedChanges` is the most between two commits for which nothing is allocated.
  Journalled(int size, int expectedChanges) : items_(size), log_(expectedChanges) {}

  const Item& operator[](int index) const { return items_[index]; }
  Item& edit(int index) {
    if (changes_ == static_cast<int>(log_.size())) [[unlikely]] {
      log_.resize(2 * log_.size());
    }
    log_[changes_++] = {index, items_[index]};
    return items_[index];
  }

  int changes() const { return changes_; }
  const Change& change(int number) const { return log_[number]; }
  void commit() { changes_ = 0; }
  void rollBackTo(int changes) {
    for (int at = changes_ - 1; at >= changes; --at) items_[log_[at].index] = log_[at].before;
    changes_ = changes;
  }

 private:
  std::vector<Item> items_;
  std::vector<Change> log_;
  int changes_ = 0;
};

}  // namespace toplab::annealing
