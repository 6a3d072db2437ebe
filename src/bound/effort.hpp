#pragma once

#include <cstdint>
#include <functional>

namespace toplab::bound {

/// Unwinds whatever is under way. Every bound that was known stays valid.
struct AllowanceSpent {};

/// Counts work, and ends it when the allowance is spent. A unit takes a few nanoseconds.
class Effort {
 public:
  /// As in SearchControl, with an iteration about as long as one of the optimiser's.
  explicit Effort(std::function<double(std::uint64_t)> spent) : spent_(std::move(spent)) {}

  /// Throws AllowanceSpent.
  void add(std::uint64_t units) {
    units_ += units;
    if (units_ < nextQuestion_) return;
    nextQuestion_ = units_ + kUnitsBetweenQuestions;
    if (share() >= 1) throw AllowanceSpent{};
  }

  double share() const { return spent_(iterations()); }
  std::uint64_t iterations() const { return units_ / kUnitsPerIteration; }

 private:
  static constexpr std::uint64_t kUnitsPerIteration = 2'000;
  static constexpr std::uint64_t kUnitsBetweenQuestions = 100'000;

  std::function<double(std::uint64_t)> spent_;
  std::uint64_t units_ = 0;
  std::uint64_t nextQuestion_ = 0;
};

}  // namespace toplab::bound
