#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

namespace toplab::bound {

/// A visit or a leg that a relaxation makes only in part.
struct Fraction {
  int variable = 0;
  double value = 0;
  double promise = 0;  ///< A first guess at how much settling it would lower the bound.
};

inline bool isFraction(double value) { return value > 1e-5 && value < 1 - 1e-5; }

/// Chooses the variable to branch on. It tries a few both ways, and remembers how each did.
class BranchChooser {
 public:
  /// `lossOf(variable, isTaken)` estimates how far that choice lowers the bound.
  std::optional<int> choose(std::vector<Fraction> fractions, int trials, const auto& lossOf) {
    if (fractions.empty()) return std::nullopt;
    // Half of the trials go to those that did well before, and the rest to new ones.
    std::ranges::stable_sort(fractions, std::greater(), [&](const Fraction& fraction) {
      const auto known = merits_.find(fraction.variable);
      return known == merits_.end() ? fraction.promise : known->second;
    });
    int oldTrials = 0, newTrials = 0;
    std::pair best(-1.0, fractions.front().variable);
    for (const Fraction& fraction : fractions) {
      const bool isNew = !merits_.contains(fraction.variable);
      if (oldTrials + newTrials >= trials) break;
      if (!isNew && 2 * oldTrials >= trials) continue;
      ++(isNew ? newTrials : oldTrials);
      const double merit = std::max(1e-4, lossOf(fraction.variable, false)) *
                           std::max(1e-4, lossOf(fraction.variable, true));
      double& known = merits_[fraction.variable];
      known = isNew ? merit : (known + merit) / 2;
      if (merit > best.first) best = {merit, fraction.variable};
    }
    return best.second;
  }

 private:
  std::map<int, double> merits_;
};

}  // namespace toplab::bound
