#pragma once

#include <cmath>

namespace toplab::bound {

/// Rounding moves a sum of 20,000 doubles by less than this share of the sum of their sizes.
/// Every limit is eased by it.
inline constexpr double kRoundingShare = 1e-11;

/// A sum that is never below what exact arithmetic would give.
class UpperSum {
 public:
  void add(double term) { add(term, std::abs(term)); }
  /// For a term that was itself summed from parts of this size in all.
  void add(double term, double size) {
    sum_ += term;
    size_ += size;
    ++terms_;
  }
  /// Each addition is off by at most 2^-53 of the sizes, and each term by a few such roundings.
  double value() const { return sum_ + (terms_ + 8) * 0x1p-52 * size_; }

 private:
  double sum_ = 0;
  double size_ = 0;
  int terms_ = 0;
};

}  // namespace toplab::bound
