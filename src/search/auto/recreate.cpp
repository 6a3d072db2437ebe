#include "search/auto/recreate.hpp"

namespace toplab::annealing {
namespace {

constexpr int kNoiseLength = 2048;
// The bias, in mean legs, is added to every detour. The larger it is, the more score decides.
constexpr double kLeastBias = 0.13;
constexpr double kMostBias = 2.7;
constexpr double kMostNoise = 2.6;
// The share of plans that go by detour and nearly ignore score.
constexpr double kScoreBlindShare = 0.16;
// A point may take a route over the budget by this share of what its score would pay for.
constexpr double kAllowance = 0.85;
// Keeps a point that lies exactly on the budget from being lost to single precision.
constexpr double kRoundingRoom = 5e-7;

double excessOf(double slack) { return positivePart(-slack - kRoundingRoom); }

}  // namespace

Recreate::Recreate(const Network& network, const Estimates& estimates, Tours& tours, Random& random)
    : network_(network),
      tours_(tours),
      random_(random),
      detours_(network, estimates, tours),
      noise_(kNoiseLength + kBatch) {
  for (float& value : noise_) value = static_cast<float>(random.unit());
}

void Recreate::weighCandidates(const Window& window, const Terms& terms) {
  const Totals& totals = tours_.totals();
  const double meanLeg = totals.length / (totals.visits + network_.routes());
  const double draw = random_.unit();
  bias_ = static_cast<float>(meanLeg * (kLeastBias + kMostBias * draw * draw * draw));
  const float noise = static_cast<float>(kMostNoise * random_.unit());
  const float flat = static_cast<float>(random_.unit() < kScoreBlindShare ? 2 : 1e-6);
  const float* draws = &noise_[random_.below(kNoiseLength)];
  const double perScore = kAllowance / (terms.prices.length + terms.prices.excess);
  const auto candidates = window.candidates();
  Row scores{};
  allowances_.fill(-Detours::kNoFit);
  for (size_t i = 0; i < candidates.size(); ++i) {
    const double score = network_.score(candidates[i]);
    scores[i] = static_cast<float>(score);
    allowances_[i] = static_cast<float>(score * perScore + (terms.overrun + kRoundingRoom));
  }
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

double Recreate::plan(const Window& window, const Terms& terms) {
  weighCandidates(window, terms);
  detours_.reset(window);
  Totals totals = tours_.totals();
  const double valueBefore = terms.prices.valueOf(totals);
  double bestGain = 0;
  planned_ = 0;
  Row cheapest;
  for (int count = 1;; ++count) {
    detours_.cheapestFitting(allowances_, cheapest);
    const int chosen = choose(cheapest);
    if (cheapest[chosen] == Detours::kNoFit) break;
    allowances_[chosen] = -Detours::kNoFit;
    const auto [after, detour, slack] = detours_.insert(chosen, tagOf(cheapest[chosen]));
    insertions_[count - 1] = {after, detours_.candidate(chosen)};

    totals.score += network_.score(detours_.candidate(chosen));
    totals.length += detour;
    totals.excess += excessOf(slack - detour) - excessOf(slack);
    const bool isRecord = (totals.excess < kRoundingRoom) & (totals.score > terms.record);
    const double gain = isRecord ? HUGE_VAL : terms.prices.valueOf(totals) - valueBefore;
    planned_ = gain >= bestGain ? count : planned_;
    bestGain = std::max(gain, bestGain);
  }
  isRecord_ = bestGain == HUGE_VAL;
  return bestGain;
}

void Recreate::carryOut() {
  for (int number = 0; number < planned_; ++number) {
    const Tours::Mark before = tours_.mark();
    tours_.insertAfter(insertions_[number].after, insertions_[number].customer);
    // A record that is over the budget by less than the estimates can see would trap the search.
    const double excess = tours_.totals().excess;
    if (isRecord_ && excess > 0 && excess < 4 * kRoundingRoom) return tours_.rollBackTo(before);
  }
}

}  // namespace toplab::annealing
