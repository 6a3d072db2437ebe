#include "search/auto/annealer.hpp"

#include "model/portable_math.hpp"

namespace toplab::annealing {
namespace {

constexpr int kExponentials = 512;

// The price of excess moves until this share of the steps ends within the budget. It settles near
// what a little more budget would earn, so the price of length and the temperature follow it.
constexpr double kWithinBudgetShare = 0.25;
constexpr double kPriceStep = 0.16;
constexpr double kLeastExcessPrice = 0.1;
constexpr double kLengthPriceShare = 0.36;
constexpr double kMostLengthPrice = 0.48;
// A step may rebuild this share of the excess that it found.
constexpr double kOverrunShare = 0.33;

}  // namespace

Annealer::Annealer(const Network& network, Random& random)
    : network_(network),
      random_(random),
      estimates_(network),
      neighbours_(network, estimates_),
      tours_(network),
      ruin_(network, neighbours_, tours_, random),
      recreate_(network, estimates_, tours_, random) {
  for (int i = 0; i < kExponentials; ++i) {
    exponentials_.push_back(-portable::log((i + 0.5) / kExponentials));
  }
}

void Annealer::startFrom(const Routes& routes, std::vector<int> focus) {
  tours_.assign(routes);
  ruin_.focusOn(std::move(focus));
  best_ = {};
  if (isAtBest()) keepAsBest();
}

Quality Annealer::quality() const {
  Quality quality{tours_.totals().score, tours_.totals().length};
  for (int route = 0; route < network_.routes(); ++route) {
    if (tours_.isEmpty(route)) quality.length -= network_.emptyLength();
  }
  return quality;
}

bool Annealer::isAtBest() const {
  const Totals& totals = tours_.totals();
  return totals.overBudget == 0 && totals.score > best_.score - Quality::kMargin &&
         quality().beats(best_);
}

void Annealer::keepAsBest() {
  best_ = quality();
  tours_.save();
}

void Annealer::step(const Prices& prices, double temperature) {
  const Tours::Mark before = tours_.mark();
  const double needed =
      prices.valueOf(before.totals) - temperature * exponentials_[random_.below(kExponentials)];
  const double gain = recreate_.plan(
      ruin_(), {prices, before.totals.excess * kOverrunShare, best_.score + Quality::kMargin});
  if (prices.valueOf(tours_.totals()) + gain >= needed) {
    recreate_.carryOut();
    const bool isBest = isAtBest();
    if (isBest || prices.valueOf(tours_.totals()) >= needed) {
      tours_.commit();
      if (isBest) keepAsBest();
      return;
    }
  }
  tours_.rollBackTo(before);
}

void Annealer::round(double heat) {
  const Totals& totals = tours_.totals();
  const double score = std::max(totals.score, 1.0);
  const double scoreForLength = score / network_.routes();
  const double length = std::min(kLengthPriceShare * excessPrice_, kMostLengthPrice);
  const Prices prices{scoreForLength * length, scoreForLength * (excessPrice_ - length)};
  const double temperature =
      heat * score / std::max(totals.visits, 1) * std::sqrt(std::min(excessPrice_, 1.0));
  double withinBudget = 0;
  for (int number = 0; number < kStepsInRound; ++number) {
    step(prices, temperature);
    withinBudget += totals.overBudget == 0 ? 1.0 / kStepsInRound : 0;
  }
  excessPrice_ *= 1 + kPriceStep * (kWithinBudgetShare - withinBudget);
  excessPrice_ = std::clamp(excessPrice_, kLeastExcessPrice, 1e6);
}

void Annealer::strictRound(double heat) {
  const Totals& totals = tours_.totals();
  // All the length together is worth a hundredth of a mean score.
  const double length = 0.01 / std::max(totals.length, 1e-20);
  const double temperature = heat * 0.01 / (totals.visits + network_.routes());
  for (int number = 0; number < kStepsInRound; ++number) step({length, 1e24}, temperature);
}

}  // namespace toplab::annealing
