#include "search/auto/recreate.hpp"

namespace toplab::annealing {
namespace {

constexpr int kNoiseLength = 2048;
// The bias, in mean legs, is added to every detour. The larger it is, the more score decides.
constexpr double kLeastBias = 0.13;
// The share of plans that go by detour and nearly ignore score.
constexpr double kScoreBlindShare = 0.16;
// A point may take a route over the budget by this share of what its score would pay for.
constexpr double kAllowance = 0.85;

}  // namespace

Recreate::Recreate(const Network& network, const Estimates& estimates, Tours& tours, Random& random)
    : network_(network),
      tours_(tours),
      random_(random),
      detours_(network, estimates, tours),
      timedDetours_(network, estimates, tours),
      noise_(kNoiseLength + kBatch) {
  for (float& value : noise_) value = static_cast<float>(random.unit());
}

// They go first. If all are to be served they go in at any cost, for later steps to make room.
void Recreate::favourRequired(const Window& window, const Terms& terms, Row& scores) {
  const Prices& prices = terms.prices;
  const double allowance =
      prices.excused > 0 ? 0 : prices.missing / (prices.length + prices.excess);
  const auto candidates = window.candidates();
  for (size_t i = 0; i < candidates.size(); ++i) {
    if (!network_.isRequired(candidates[i])) continue;
    scores[i] += static_cast<float>(prices.missing);
    allowances_[i] += static_cast<float>(allowance);
  }
}

void Recreate::weighCandidates(const Window& window, const Terms& terms) {
  const Totals& totals = tours_.totals();
  const double meanLeg = totals.length / (totals.visits + network_.routes());
  const double draw = random_.unit();
  bias_ =
      static_cast<float>(meanLeg * (kLeastBias + network_.tuning().mostBias * draw * draw * draw));
  const float noise = static_cast<float>(network_.tuning().mostNoise * random_.unit());
  const float flat = static_cast<float>(random_.unit() < kScoreBlindShare ? 2 : 1e-6);
  const float* draws = &noise_[random_.below(kNoiseLength)];
  const double perScore = kAllowance / (terms.prices.length + terms.prices.excess);
  const auto candidates = window.candidates();
  Row scores{};
  allowances_.fill(-kNoFit);
  for (size_t i = 0; i < candidates.size(); ++i) {
    const double score = network_.score(candidates[i]);
    scores[i] = static_cast<float>(score);
    allowances_[i] = static_cast<float>(score * perScore + (terms.overrun + kRoundingRoom));
  }
  if (totals.missing > terms.prices.excused) favourRequired(window, terms, scores);
  for (int i = 0; i < kBatch; i += kLanes) {
    const Lanes factor = 1.0f + noise * load(draws + i);
    store(&weights_[i], factor * factor / (load(&scores[i]) + flat));
  }
}

inline int Recreate::choose(const Row& detours) const {
  Lanes best = spread(HUGE_VALF);
  for (int i = 0; i < kBatch; i += kLanes) {
    const Lanes ratio = (load(&detours[i]) + bias_) * load(&weights_[i]);
    best = lesser(best, tagged(ratio, laneNumbers() + static_cast<std::uint32_t>(i)));
  }
  return tagOf(least(best));
}

double Recreate::planWith(auto& detours, const Window& window, const Terms& terms) {
  Totals totals = tours_.totals();
  const double valueBefore = terms.prices.valueOf(totals);
  const double recordScore = terms.record.score + Quality::kMargin;
  totals.excess += detours.reset(window);
  double bestGain = terms.prices.valueOf(totals) - valueBefore;
  planned_ = 0;
  Row cheapest;
  for (int count = 1;; ++count) {
    detours.cheapestFitting(allowances_, cheapest);
    const int chosen = choose(cheapest);
    if (cheapest[chosen] == kNoFit) break;
    allowances_[chosen] = -kNoFit;
    const int customer = detours.candidate(chosen);
    const Split split = detours.insert(chosen, tagOf(cheapest[chosen]));
    insertions_[count - 1] = {split.after, customer};

    totals.score += network_.score(customer);
    totals.missing -= static_cast<int>(network_.isRequired(customer));
    totals.length += split.detour;
    totals.excess += split.addedExcess;
    const bool isRecord =
        (totals.excess < detours.kUnseenExcess) &
        (totals.missing < terms.record.missing + static_cast<int>(totals.score > recordScore));
    const double gain = isRecord ? HUGE_VAL : terms.prices.valueOf(totals) - valueBefore;
    planned_ = gain >= bestGain ? count : planned_;
    bestGain = std::max(gain, bestGain);
  }
  return bestGain;
}

double Recreate::plan(const Window& window, const Terms& terms) {
  weighCandidates(window, terms);
  if (network_.hasWindows()) return planWith(timedDetours_, window, terms);
  const double gain = planWith(detours_, window, terms);
  isRecord_ = gain == HUGE_VAL;
  return gain;
}

void Recreate::carryOut() {
  for (int number = 0; number < planned_; ++number) {
    const Tours::Mark before = tours_.mark();
    tours_.insertAfter(insertions_[number].after, insertions_[number].customer);
    // A record that is over the budget by less than the estimates can see would trap the search.
    const double excess = tours_.totals().excess;
    if (isRecord_ && excess > 0 && excess < 4 * kRoundingRoom) return tours_.rollBackTo(before);
  }
  tours_.retime();
}

}  // namespace toplab::annealing
