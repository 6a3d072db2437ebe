#include "search/auto/evolution.hpp"

#include "model/portable_math.hpp"
#include "search/auto/breeding.hpp"

namespace toplab::annealing {
namespace {

// An epoch is one population's life. A longer allowance is spent on several, so that a search with
// no end in sight still cools. In iterations for each unit of size:
constexpr double kLongestEpoch = 40000;
// The number of anneals in an epoch grows with one power of its iterations for each unit of size,
// and falls with another of the size.
constexpr double kAnnealsByEffort = 0.65;
constexpr double kAnnealsBySize = 0.3;

// In anneals of the usual length.
constexpr double kFounderLength = 1.1;

// This share of the founders starts from the best routes' required points, which may be hard to
// fit.
constexpr double kSkeletonShare = 0.3;
// While required points are missed, this share of the anneals tries to serve one more. The others
// go for score.
constexpr double kAmbitiousShare = 0.25;

// Earlier routes join after the founders, or at once in an epoch of fewer anneals than this.
constexpr int kFewAnneals = 8;

// The elite starts with this many places for each founder, and this spacing. Both shrink.
constexpr double kPlacesForFounder = 1.1;
constexpr double kSpacing = 0.18;

// How often each way of making a child is used, against 1 for a splice.
constexpr double kRecombineWeight = 0.8;
constexpr double kDivertWeight = 0.31;
constexpr double kReheatWeight = 0.2;
// How often the second half of an anneal gives its routes to the pool.
constexpr int kCollections = 8;

double power(double base, double exponent) { return portable::exp(exponent * portable::log(base)); }

double scoreOfAll(const Network& network) {
  double score = network.instance().baseScore();
  for (int node = 0; node < network.customers(); ++node) {
    score += network.instance().score(network.pointOf(node));
  }
  return score;
}

int countRequiredOutOfReach(const Instance& instance) {
  return static_cast<int>(std::ranges::count_if(
      instance.required(), [&](int point) { return !instance.isReachable(point); }));
}

}  // namespace

Evolution::Evolution(const Network& network, Solution start, Random random,
                     const SearchControl& control)
    : network_(network),
      tuning_(network.tuning()),
      control_(control),
      random_(random),
      annealer_(network, random_),
      incumbent_(network, std::move(start), control),
      pool_(network),
      fullScore_(scoreOfAll(network)),
      requiredOutOfReach_(countRequiredOutOfReach(network.instance())),
      hasStart_(countVisits(best().routes) > 0) {}

void Evolution::takeOver(const Evolution& other) {
  incumbent_.takeOver(other.incumbent_);
  iterations_ += other.iterations_;
  spent_ = control_.spent(iterations_);
  hasStart_ = true;
}

void Evolution::endRound() {
  iterations_ += Annealer::kStepsInRound;
  spent_ = control_.spent(iterations_);
  // Validating takes time in proportion to the instance, so it is done as rarely.
  if (iterations_ < nextLook_) return;
  nextLook_ = iterations_ + 256 + network_.instance().size() / 2;
  incumbent_.consider(annealer_);
}

double Evolution::epochProgress() const {
  const auto done = static_cast<double>(iterations_ - iterationsBeforeEpoch_);
  return std::max(done / (kLongestEpoch * size_),
                  (spent_ - spentBeforeEpoch_) / (1 - spentBeforeEpoch_));
}

// Estimated from the pace so far.
double Evolution::iterationsInEpoch() const {
  const auto done = static_cast<double>(iterations_ - iterationsBeforeEpoch_);
  return done == 0 ? kLongestEpoch * size_ : done / epochProgress();
}

double Evolution::annealsInEpoch() const {
  const double effort = iterationsInEpoch() / size_;
  return std::max(1.0, tuning_.anneals * power(effort / 400, kAnnealsByEffort) /
                           power(size_ / 80, kAnnealsBySize));
}

int Evolution::requiredToExcuse() {
  if (missing() <= 0 || network_.aim() == Aim::Required) return 0;
  const bool isAmbitious = annealsInEpoch() >= kFewAnneals && random_.unit() < kAmbitiousShare;
  return missing() - static_cast<int>(isAmbitious);
}

// `length` is in anneals of the usual length. The end of the epoch cuts none short: it cools
// faster.
void Evolution::anneal(Cooling cooling, double length) {
  const std::uint64_t first = iterations_;
  const double epochBefore = epochProgress();

  annealer_.excuse(requiredToExcuse());

  double nextCollection = 0.5;
  for (double progress = 0; progress < 1 && !isOver();) {
    annealer_.round(cooling.from * power(cooling.to / cooling.from, progress));
    endRound();
    const double planned = length * iterationsInEpoch() / annealsInEpoch();
    progress = std::max(static_cast<double>(iterations_ - first) / planned,
                        (epochProgress() - epochBefore) / (1 - epochBefore));
    if (progress < nextCollection || network_.routes() == 1) continue;
    pool_.collect(annealer_.tours());
    nextCollection = progress + 0.5 / kCollections;
  }
  incumbent_.consider(annealer_);
}

void Evolution::startFounder() {
  if (network_.required().empty() || random_.unit() > kSkeletonShare) {
    return annealer_.startFrom(seedRoutes(network_, random_));
  }
  Routes skeleton = incumbent_.nodes();
  // With gaps, the others may be what joins them.
  if (network_.hasGaps()) return annealer_.startFrom(skeleton);
  for (Route& route : skeleton) {
    std::erase_if(route, [&](int customer) { return !network_.isRequired(customer); });
  }
  annealer_.startFrom(skeleton);
}

void Evolution::startChild(const Elite& elite) {
  const auto [first, second] = elite.parents(random_);
  const double recombine = pool_.isEmpty() ? 0 : kRecombineWeight;
  const double draw = random_.unit() * (1 + recombine + kDivertWeight + kReheatWeight);
  Routes child;
  if (draw < recombine) {
    child = withoutRepeats(network_, pool_.recombine(first, random_));
  } else if (draw < recombine + kDivertWeight) {
    child = divert(network_, first, random_);
  } else {
    const bool reheats = draw < recombine + kDivertWeight + kReheatWeight;
    child = reheats ? first : splice(network_, first, second, random_);
  }
  // What the child took over unchanged has been annealed already.
  const int customers = network_.customers();
  annealer_.startFrom(child, Adjacency(child, customers).differences({first, customers}));
}

void Evolution::runEpoch(bool continues) {
  iterationsBeforeEpoch_ = iterations_;
  spentBeforeEpoch_ = spent_;
  Elite elite(network_.customers());
  while (!isOver() && epochProgress() < 1) {
    const bool isFounding = epochProgress() < tuning_.foundingShare || elite.isEmpty();
    if (continues && (!isFounding || annealsInEpoch() < kFewAnneals)) {
      continues = false;
      annealer_.startFrom(incumbent_.nodes());
      anneal({tuning_.childHeat, tuning_.childEndHeat}, 1);
    } else if (isFounding) {
      startFounder();
      anneal({tuning_.founderHeat, tuning_.founderEndHeat}, kFounderLength);
    } else {
      startChild(elite);
      anneal({tuning_.childHeat, tuning_.childEndHeat}, 1);
    }
    if (annealer_.bestQuality().score >= 0) keepResult(elite);
  }
}

void Evolution::keepResult(Elite& elite) {
  const double left = 1 - epochProgress();
  const double founders = annealsInEpoch() * tuning_.foundingShare / kFounderLength;
  const double places = kPlacesForFounder * founders * left / (1 - tuning_.foundingShare);
  elite.admit(annealer_.best(), std::max(2, static_cast<int>(places)), kSpacing * left + 0.01);
  if (network_.routes() > 1) {
    annealer_.startFrom(annealer_.best().routes);
    pool_.collect(annealer_.tours());
  }
}

void Evolution::buildFirstSolution() {
  annealer_.startFrom(incumbent_.nodes());
  for (int rounds = 2 + network_.customers() / 100; rounds > 0 && !isOver(); --rounds) {
    annealer_.strictRound(0);
    endRound();
  }
  incumbent_.consider(annealer_);
  size_ = std::sqrt(network_.customers() * std::max(1.0, 1.0 * annealer_.tours().totals().visits));
}

// With nothing more to collect, only length is left to improve.
void Evolution::shorten() {
  annealer_.excuse(0);
  annealer_.startFrom(incumbent_.nodes());
  const int rounds = 20 + 2 * network_.customers();
  for (int round = 0; round < rounds && spent_ < 1; ++round) {
    annealer_.strictRound(0.3 * (rounds - round) / rounds);
    endRound();
  }
  incumbent_.consider(annealer_);
}

void Evolution::run() {
  for (bool continues = hasStart_; !isOver(); continues = true) runEpoch(continues);
  if (isComplete() && network_.aim() == Aim::Score) shorten();
}

}  // namespace toplab::annealing
