#include "search/large/loose_annealer.hpp"

namespace toplab::annealing {
namespace {

// From these shares of an anneal on, routes must be within the budget, and damage is not confined.
constexpr double kTightFrom = 0.8;
constexpr double kUnconfinedFrom = 0.85;
// What lies outside the focus is annealed already, and must not melt.
constexpr double kUnconfinedHeatShare = 0.3;
// Cold rounds that an anneal may add to get within the budget.
constexpr int kMostExtraRounds = 200;
constexpr double kExtraHeat = 0.01;
constexpr int kRoundsBetweenCollections = 32;

// The last anneal has left the price of excess far higher than loose routes need.
constexpr double kMostExcessPriceAtFirst = 3;

// The price of length moves until the mean route leaves this share of the budget unused.
constexpr double kWantedSlack = 0.012;
constexpr double kLengthPriceStep = 0.01;
constexpr double kLeastLengthPrice = 0.02;
constexpr double kMostLengthPrice = 0.7;
constexpr double kMostLengthPriceShare = 0.5;  // Of the price of excess.
// At this mean slack no route may be over. Else some would grow by what others give up, to the end.
constexpr double kSlackThatTightens = 0.025;

constexpr double kNearlyAll = 0.9;
constexpr double kMarginalPriceStep = 0.005;

double meanSlackOf(const Tours& tours, const Network& network) {
  double slack = 0;
  for (int route = 0; route < network.routes(); ++route) {
    slack += positivePart(network.limit() - tours.length(route));
  }
  return slack / network.routes();
}

}  // namespace

LooseAnnealer::LooseAnnealer(SearchState& state, RoutePool& pool)
    : state_(state), network_(state.network()), annealer_(state.annealer()), pool_(pool) {}

void LooseAnnealer::noteMarginalPrice() {
  const Tours& tours = annealer_.tours();
  double price = 0;
  for (int route = 0; route < network_.routes(); ++route) {
    const double slope = network_.excessSlopeAt(tours.length(route) - network_.limit());
    price += (lengthPrice_ + slope * (annealer_.excessPrice() - lengthPrice_)) / network_.routes();
  }
  price *= tours.totals().score / network_.routes();
  marginalPrice_ += (marginalPrice_ == 0 ? 1 : kMarginalPriceStep) * (price - marginalPrice_);
}

void LooseAnnealer::round(double heat, double legsOver) {
  const Totals& totals = annealer_.tours().totals();
  const double slack = meanSlackOf(annealer_.tours(), network_);
  const double meanLeg = totals.length / (totals.visits + network_.routes());
  const double tolerated =
      legsOver * meanLeg * network_.routes() * positivePart(1 - slack / kSlackThatTightens);
  lengthPrice_ *= slack > kWantedSlack ? 1 - kLengthPriceStep : 1 + kLengthPriceStep;
  lengthPrice_ = std::clamp(lengthPrice_, kLeastLengthPrice, kMostLengthPrice);
  lengthPrice_ = std::min(lengthPrice_, kMostLengthPriceShare * annealer_.excessPrice());
  annealer_.pricedRound(heat, lengthPrice_, tolerated);
  state_.endRound();
}

std::optional<Member> LooseAnnealer::operator()(const Routes& start, const Plan& plan,
                                                const Epoch& epoch) {
  annealer_.startFrom(start, plan.focus);
  annealer_.confineToFocus(plan.isConfined);
  if (plan.legsOver > 0) annealer_.limitExcessPrice(kMostExcessPriceAtFirst);
  const double epochBefore = epoch.progress();
  double progress = 0;
  for (int rounds = 1; progress < 1 && !epoch.isOver(); ++rounds) {
    const bool leavesFocus = plan.isConfined && progress > kUnconfinedFrom;
    if (leavesFocus) annealer_.confineToFocus(false);
    round(plan.cooling.at(progress) * (leavesFocus ? kUnconfinedHeatShare : 1),
          plan.legsOver * positivePart(1 - progress / kTightFrom));
    if (progress < kTightFrom) noteMarginalPrice();
    progress = std::max(rounds * Annealer::kStepsInRound / plan.iterations,
                        (epoch.progress() - epochBefore) / (1 - epochBefore));
    const bool collects =
        progress >= 1 || (progress > kTightFrom && rounds % kRoundsBetweenCollections == 0);
    if (collects && network_.routes() > 1) pool_.collect(annealer_.tours());
  }
  for (int rounds = 0; rounds < kMostExtraRounds && !annealer_.hasBest() && !state_.isOver();
       ++rounds) {
    round(kExtraHeat, 0);
  }
  const bool visitsNearlyAll =
      annealer_.tours().totals().visits > kNearlyAll * network_.customers();
  if (visitsNearlyAll && plan.focus.empty() && annealer_.hasBest()) state_.offerTheUnvisited();
  state_.considerAnnealer();
  return annealer_.hasBest() ? std::optional(annealer_.best()) : std::nullopt;
}

}  // namespace toplab::annealing
