#include "search/auto/evolution.hpp"

#include "search/auto/breeding.hpp"

namespace toplab::annealing {
namespace {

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

}  // namespace

Evolution::Evolution(SearchState& state)
    : state_(state),
      network_(state.network()),
      tuning_(network_.tuning()),
      random_(state.random()),
      annealer_(state.annealer()),
      pool_(network_),
      epoch_(state) {}

double Evolution::annealsInEpoch() const {
  const double effort = epoch_.iterations() / state_.size();
  return std::max(1.0, tuning_.anneals * power(effort / 400, kAnnealsByEffort) /
                           power(state_.size() / 80, kAnnealsBySize));
}

int Evolution::requiredToExcuse() {
  if (state_.missing() <= 0 || network_.aim() == Aim::Required) return 0;
  const bool isAmbitious = annealsInEpoch() >= kFewAnneals && random_.unit() < kAmbitiousShare;
  return state_.missing() - static_cast<int>(isAmbitious);
}

// `length` is in anneals of the usual length. The end of the epoch cuts none short: it cools
// faster.
void Evolution::anneal(Cooling cooling, double length) {
  const std::uint64_t first = state_.iterations();
  const double epochBefore = epoch_.progress();

  annealer_.excuse(requiredToExcuse());

  double nextCollection = 0.5;
  for (double progress = 0; progress < 1 && !state_.isOver();) {
    annealer_.round(cooling.at(progress));
    state_.endRound();
    const double planned = length * epoch_.iterations() / annealsInEpoch();
    progress = std::max(static_cast<double>(state_.iterations() - first) / planned,
                        (epoch_.progress() - epochBefore) / (1 - epochBefore));
    if (progress < nextCollection || network_.routes() == 1) continue;
    pool_.collect(annealer_.tours());
    nextCollection = progress + 0.5 / kCollections;
  }
  state_.considerAnnealer();
}

void Evolution::startFounder() {
  if (network_.required().empty() || random_.unit() > kSkeletonShare) {
    return annealer_.startFrom(seedRoutes(network_, random_));
  }
  Routes skeleton = state_.bestNodes();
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
  epoch_ = Epoch(state_);
  Elite elite(network_.customers());
  while (!epoch_.isOver()) {
    const bool isFounding = epoch_.progress() < tuning_.foundingShare || elite.isEmpty();
    if (continues && (!isFounding || annealsInEpoch() < kFewAnneals)) {
      continues = false;
      annealer_.startFrom(state_.bestNodes());
      anneal({tuning_.childHeat, tuning_.childEndHeat}, 1);
    } else if (isFounding) {
      startFounder();
      anneal({tuning_.founderHeat, tuning_.founderEndHeat}, kFounderLength);
    } else {
      startChild(elite);
      anneal({tuning_.childHeat, tuning_.childEndHeat}, 1);
    }
    if (annealer_.hasBest()) keepResult(elite);
  }
}

void Evolution::keepResult(Elite& elite) {
  const double left = 1 - epoch_.progress();
  const double founders = annealsInEpoch() * tuning_.foundingShare / kFounderLength;
  const double places = kPlacesForFounder * founders * left / (1 - tuning_.foundingShare);
  elite.admit(annealer_.best(), std::max(2, static_cast<int>(places)), kSpacing * left + 0.01);
  if (network_.routes() > 1) {
    annealer_.startFrom(annealer_.best().routes);
    pool_.collect(annealer_.tours());
  }
}

void Evolution::run() {
  for (bool continues = state_.hasStart(); !state_.isOver(); continues = true) runEpoch(continues);
}

}  // namespace toplab::annealing
