#include "search/auto/annealer.hpp"

#include "model/portable_math.hpp"

namespace toplab::annealing {
namespace {

constexpr int kExponentials = 512;

// The price of excess moves until this share of the steps ends within the budget. It settles near
// what a little more budget would earn, so the price of length and the temperature follow it.
constexpr double kWithinBudgetShare = 0.25;
constexpr double kPriceStep = 0.16;
// Of two routes that end at the same time, the one that travels less is the better.
constexpr double kWaitingShare = 0.999;

}  // namespace

Annealer::Annealer(const Network& network, Random& random)
    : network_(network),
      tuning_(network.tuning()),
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
  best_ = Quality::none();
  if (isAtBest()) keepAsBest();
}

// A vain try at one more required customer drives the price far above what scores need.
void Annealer::excuse(int count) {
  if (count < excused_) excessPriceWhenExcused_ = excessPrice_;
  if (count > excused_) excessPrice_ = excessPriceWhenExcused_;
  excused_ = count;
}

Quality Annealer::quality() const {
  const Totals& totals = tours_.totals();
  Quality quality{totals.score, totals.length + kWaitingShare * totals.waiting, totals.missing};
  for (int route = 0; route < network_.routes(); ++route) {
    if (tours_.isEmpty(route)) quality.length -= network_.emptyLength();
  }
  return quality;
}

bool Annealer::isAtBest() const {
  const Totals& totals = tours_.totals();
  return totals.overBudget == 0 &&
         (totals.score > best_.score - Quality::kMargin || totals.missing < best_.missing) &&
         quality().beats(best_);
}

void Annealer::keepAsBest() {
  best_ = quality();
  tours_.save();
}

void Annealer::step(const Prices& prices, double temperature) {
  const Tours::Mark before = tours_.mark();
  const double needed =
      prices.fullValueOf(before.totals) - temperature * exponentials_[random_.below(kExponentials)];
  const double gain =
      recreate_.plan(ruin_(excused_), {prices, before.totals.excess * tuning_.overrunShare, best_});
  // At best, the step does away with all waiting.
  if (prices.valueOf(tours_.totals()) + gain >= needed) {
    recreate_.carryOut();
    const bool isBest = isAtBest();
    if (isBest || prices.fullValueOf(tours_.totals()) >= needed) {
      tours_.commit();
      if (ruin_.isConfined()) recreate_.forEachInserted([&](int each) { ruin_.follow(each); });
      if (isBest) keepAsBest();
      return;
    }
  }
  tours_.rollBackTo(before);
}

void Annealer::round(double heat) {
  pricedRound(heat, std::min(tuning_.lengthPriceShare * excessPrice_, tuning_.mostLengthPrice), 0);
}

void Annealer::pricedRound(double heat, double lengthPrice, double toleratedExcess) {
  const Totals& totals = tours_.totals();
  const double score = std::max(totals.score, 1.0);
  const double scoreForLength = score / network_.routes();
  const Prices prices{scoreForLength * lengthPrice, scoreForLength * (excessPrice_ - lengthPrice),
                      network_.missingPrice(), excused_};
  const double temperature =
      heat * score / std::max(totals.visits, 1) * std::sqrt(std::min(excessPrice_, 1.0));
  double withinBudget = 0;
  for (int number = 0; number < kStepsInRound; ++number) {
    step(prices, temperature);
    const bool isWithin =
        totals.overBudget == 0 || (toleratedExcess > 0 && totals.excess < toleratedExcess);
    withinBudget += isWithin ? 1.0 / kStepsInRound : 0;
  }
  excessPrice_ *= 1 + kPriceStep * (kWithinBudgetShare - withinBudget);
  // It must be able to outbid a required point that is just out of time.
  excessPrice_ =
      std::clamp(excessPrice_, tuning_.leastExcessPrice, network_.required().empty() ? 1e6 : 1e15);
}

void Annealer::strictRound(double heat) {
  const Totals& totals = tours_.totals();
  // All the length together is worth a hundredth of a mean score.
  const double length = 0.01 / std::max(totals.length + totals.waiting, 1e-20);
  const double temperature = heat * 0.01 / (totals.visits + network_.routes());
  const Prices prices{length, 1e24, network_.missingPrice(), excused_, kWaitingShare * length};
  for (int number = 0; number < kStepsInRound; ++number) step(prices, temperature);
}

}  // namespace toplab::annealing
