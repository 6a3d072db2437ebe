#pragma once

#include <cmath>

namespace toplab::bound {

/// Rounding moves a sum of 20,000 doubles by less than this share of the sum of their sizes.
/// Every limit is eased by it, and every bound raised.
inline constexpr double kRoundingShare = 1e-11;

/// A sum that is never below what exact arithmetic would give.
class UpperSum {
 public:
  void add(double term) { add(term, std::abs(term)); }
  /// For a term that was itself summed from parts of this size in all.
  void add(double term, double size) {
    sum_ += term;
    size_ += size;
  }
  double value() const { return sum_ + kRoundingShare * size_; }

 private:
  double sum_ = 0;
  double size_ = 0;
};

}  // namespace toplab::bound
