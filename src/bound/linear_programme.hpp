#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "bound/effort.hpp"

namespace toplab::bound {

enum class Place : std::uint8_t { AtLower, Basic, AtUpper };

struct Term {
  int row = 0;
  double factor = 0;
};

struct Column {
  double profit = 0;
  double lower = 0, upper = 1;
  std::vector<Term> terms;
  Place place = Place::AtLower;
  double value = 0;
};

struct Row {
  double lower = 0, upper = 0;
  Place place = Place::Basic;
  double value = 0;
  double price = 0;  ///< What one more unit would gain. Never of a sign whose limit is infinite.

  /// Its part of a bound from these prices.
  double worthAt(double anyPrice) const {
    return anyPrice == 0 ? 0 : anyPrice * (anyPrice > 0 ? upper : lower);
  }
};

/// A profit to maximise, with the last solution and its basis.
struct LinearProgramme {
  std::vector<Column> columns;
  std::vector<Row> rows;

  double profit() const;
  /// What one more of the column would gain at the rows' prices.
  double reducedProfit(const Column& column) const;
  /// The rows must be basic.
  void eraseRows(const std::vector<bool>& isDropped);
};

/// HiGHS. Nothing that it says is trusted: bounds are worked out afresh from its prices, and hold
/// for any prices.
class Simplex {
 public:
  explicit Simplex(Effort& effort);
  ~Simplex();

  enum class End { Optimum, Infeasible, Unfinished };

  /// Goes on from the programme's basis.
  End solve(LinearProgramme& programme, int mostSteps = 100'000);

 private:
  struct Engine;

  Effort& effort_;
  std::unique_ptr<Engine> engine_;
};

}  // namespace toplab::bound
