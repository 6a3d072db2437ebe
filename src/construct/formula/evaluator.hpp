#pragma once

#include <span>

#include "construct/formula/formula.hpp"

namespace toplab {

/// What costs nothing is taken to cost this, so that it ranks first with a value that is finite.
inline constexpr double kLeastEffort = 1e-12;

/// Works a formula out for many points at once, one operation after another, so that the cost of
/// interpreting it is shared by them all. Every platform gives the same bits.
class Evaluator {
 public:
  explicit Evaluator(Formula formula) : formula_(std::move(formula)) {}

  const Formula& formula() const { return formula_; }
  /// Room for a variable's values at `count` points. Fill it for each variable that is used.
  std::span<double> column(Variable variable, size_t count);
  /// They may be infinite or NaN, and hold until the next call.
  std::span<const double> evaluate(size_t count);
  /// The formula with one point's numbers in place of the variables: "15 / 2.83^2".
  std::string withNumbers(size_t index) const;

 private:
  Formula formula_;
  std::array<std::vector<double>, kVariables.size()> columns_;
  std::vector<const double*> stack_;
  std::vector<std::vector<double>> results_;  ///< One for each height of the stack.
};

}  // namespace toplab
