#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace toplab::bound {

/// Cases that between them hold all routes that beat the record, each with a bound. The one with
/// the highest bound is taken first, which lowers the bound of the whole fastest.
template <class Case>
class Tree {
 public:
  Tree(Case root, size_t mostCases) : mostCases_(mostCases) { add(std::move(root), HUGE_VAL); }

  double bound() const {
    return std::max({givenUp_, current_ ? current_->bound : -HUGE_VAL,
                     waiting_.empty() ? -HUGE_VAL : waiting_.front().bound});
  }
  /// Whether further work could lower the bound, within the memory allowed.
  bool canGoOn(double needed) const {
    return bound() >= needed && bound() > givenUp_ && waiting_.size() < mostCases_;
  }

  bool hasCurrent() const { return current_.has_value(); }
  Case& current() { return current_->content; }
  double currentBound() const { return current_->bound; }
  bool isAtRoot() const { return added_ == 1; }
  size_t size() const { return waiting_.size(); }

  void takeNext() {
    std::ranges::pop_heap(waiting_, comesLater);
    current_ = std::move(waiting_.back());
    waiting_.pop_back();
  }
  void lower(double bound) { current_->bound = std::min(current_->bound, bound); }
  /// For a case that holds no better routes.
  void close() { current_.reset(); }
  /// For a case that can be neither closed nor split. Its bound stays for good.
  void giveUp() {
    givenUp_ = std::max(givenUp_, current_->bound);
    close();
  }
  void split(Case one, Case other) {
    add(std::move(one), current_->bound);
    add(std::move(other), current_->bound);
    close();
  }

 private:
  struct Entry {
    Case content;
    double bound = 0;
    size_t number = 0;
  };

  static bool comesLater(const Entry& one, const Entry& other) {
    return one.bound != other.bound ? one.bound < other.bound : one.number < other.number;
  }

  void add(Case content, double bound) {
    waiting_.push_back({std::move(content), bound, added_++});
    std::ranges::push_heap(waiting_, comesLater);
  }

  std::vector<Entry> waiting_;
  std::optional<Entry> current_;
  double givenUp_ = -HUGE_VAL;
  size_t added_ = 0;
  size_t mostCases_;
};

}  // namespace toplab::bound
