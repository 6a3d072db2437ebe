#include "search/large/patchwork.hpp"

#include "search/auto/adjacency.hpp"
#include "search/auto/breeding.hpp"
#include "search/large/outline.hpp"

namespace toplab::annealing {
namespace {

// Iterations here are for each unit of size.
constexpr double kUsualEffort = 600;
constexpr double kWarmUpIterations = 5;
constexpr double kFounderIterations = 7;
// Founders lengthen with this power of the effort, and the rest goes into their number.
constexpr double kFounderLengthByEffort = 0.4;
constexpr double kSlownessWhenCongested = 60;  // How many times longer they are then.
constexpr double kOutlineShare = 0.7;          // Of a founder's iterations.
constexpr double kMostOfRestForOutline = 0.4;

constexpr Cooling kFounderCooling{1.4, 0.1};
constexpr Cooling kCoolingOfStart{0.4, 0.05};
constexpr double kLegsOverInFounder = 3.6;

// Outlines err alike, so they found most members only where they do much better. Their share grows
// by a multiple of their lead over the other founders.
constexpr double kUsualOutlinedShare = 0.4;
constexpr double kOutlinedShareByLead = 12;

// A member may not come this close to a better one. The margin shrinks to nothing at the end.
constexpr double kMemberSpacing = 0.1;
// The elite shrinks ever faster, to one member at about this share of the time after its founding.
constexpr double kShrinkingPower = 1.4;
constexpr double kOneMemberFrom = 0.95;

}  // namespace

Patchwork::Patchwork(SearchState& state, const Shift& shift)
    : state_(state),
      shift_(shift),
      foundingShare_(foundingShareWith(state.network().routes())),
      // Where workers share an epoch, it is not for one of them to end it.
      epoch_(state, shift.workers > 1 ? HUGE_VAL : Epoch::kLongest),
      pool_(state.network()),
      anneal_(state, pool_),
      breeder_(state, anneal_, pool_),
      price_(shift.findings.price),
      founders_(shift.findings.founders) {}

// Of this worker, as estimated from the pace so far.
double Patchwork::iterationsInEpoch() const {
  return epoch_.iterations() / (shift_.to - shift_.from);
}

// Of all workers together, as a multiple of the usual.
double Patchwork::effort() const {
  return shift_.workers * std::min(iterationsInEpoch() / state_.size(), Epoch::kLongest) /
         kUsualEffort;
}

double Patchwork::shareBred() const {
  return positivePart(progress() - foundingShare_) / (1 - foundingShare_);
}

// In the elite of all workers together.
size_t Patchwork::places() const {
  const int founders = shift_.findings.elite.empty() ? founders_ * shift_.workers : founders_;
  const double places =
      power(founders, 1 - power(shareBred() + 1e-9, kShrinkingPower) / kOneMemberFrom);
  return std::max<size_t>(1, static_cast<size_t>(places + 0.99));
}

// Returns its score, or 0 if it never came within the budget.
double Patchwork::addFounder(const Routes& start, const LooseAnnealer::Plan& plan) {
  std::optional<Member> member = anneal_(start, plan, epoch_);
  if (!member) return 0;
  price_ += (anneal_.marginalPrice() - price_) / ++founders_;
  return members_.emplace_back(std::move(*member)).quality.score;
}

double Patchwork::addNewFounder(bool isOutlined, double bestScore) {
  const Network& network = state_.network();
  const double usual = kFounderIterations * state_.size() * power(effort(), kFounderLengthByEffort);
  const double spentAtMost = state_.spent() + kMostOfRestForOutline * (1 - state_.spent());
  const Routes start = isOutlined ? outlineRoutes(state_, bestScore / network.routes(),
                                                  kOutlineShare * usual, spentAtMost)
                                  : seedRoutes(network, state_.random());
  const double slow = usual * (1 + kSlownessWhenCongested * congestionOf(network.routes()));
  const double left = (foundingShare_ - progress()) * iterationsInEpoch();
  return addFounder(start,
                    {kFounderCooling, std::max(usual, std::min(slow, left)), kLegsOverInFounder});
}

void Patchwork::found(bool continues) {
  // The first also shows the pace, and what a route yields.
  const double first = addFounder(
      state_.bestNodes(), {continues ? kCoolingOfStart : kFounderCooling,
                           kWarmUpIterations * state_.size(), continues ? 0 : kLegsOverInFounder});
  double bestPlain = 0, bestOutlined = 0, lastTook = 0;
  for (int number = 0; !epoch_.isOver() && progress() + lastTook / 2 < foundingShare_; ++number) {
    const double before = progress();
    const double lead = bestOutlined / std::max(bestPlain, 1e-9) - 1;
    const double share = kUsualOutlinedShare + kOutlinedShareByLead * lead;
    // Every second worker spares itself the trial of a plain founder, and so takes only outlines.
    const bool triesPlain = number == 1 && shift_.worker % 2 == 0;
    const bool isOutlined = number == 0 || (!triesPlain && state_.random().unit() < share);
    double& best = isOutlined ? bestOutlined : bestPlain;
    best = std::max(best, addNewFounder(isOutlined, std::max({first, bestPlain, bestOutlined})));
    lastTook = progress() - before;
  }
}

// Each member goes to one worker, or to several once there are fewer members than workers.
void Patchwork::inherit() {
  for (const Route& route : shift_.findings.routes) pool_.inherit(route);
  const std::vector<Member>& elite = shift_.findings.elite;
  const size_t kept = std::min(places(), elite.size());
  const size_t stride = std::min<size_t>(kept, shift_.workers);
  for (size_t rank = 0; rank < kept; ++rank) {
    (rank % stride == shift_.worker % stride ? members_ : others_).push_back(elite[rank]);
  }
  for (size_t rank = kept; rank < elite.size(); ++rank) {
    breeder_.absorb(members_[0], elite[rank].routes, terms());
  }
}

bool Patchwork::isNearABetterOne(const Member& member) const {
  const int customers = state_.network().customers();
  const Adjacency adjacency(member.routes, customers);
  const auto isNearAndBetter = [&](const Member& other) {
    return !member.quality.beats(other.quality) &&
           adjacency.distanceTo({other.routes, customers}) < kMemberSpacing * (1 - shareBred());
  };
  return std::ranges::any_of(members_, isNearAndBetter) ||
         std::ranges::any_of(others_, isNearAndBetter);
}

void Patchwork::breed() {
  sortBestFirst(members_);
  if (members_.size() > (places() + shift_.workers - 1) / shift_.workers) {
    breeder_.absorb(members_[0], members_.back().routes, terms());
    members_.pop_back();
  }
  const int mine = static_cast<int>(members_.size());
  const int all = mine + static_cast<int>(others_.size());
  const int first = state_.random().below(mine);
  const int second = (first + 1 + state_.random().below(all - 1)) % all;
  Member child = members_[first];
  const Member& other = second < mine ? members_[second] : others_[second - mine];
  breeder_.improve(child, second == first ? child : other, terms());
  if (child.quality.beats(members_[first].quality) && !isNearABetterOne(child)) {
    members_[first] = std::move(child);
  }
}

Findings Patchwork::run(bool continues) {
  if (shift_.findings.elite.empty()) {
    found(continues);
  } else {
    inherit();
  }
  while (!members_.empty() && !epoch_.isOver()) breed();
  return {std::move(members_), pool_.ownRoutes(), price_, founders_};
}

}  // namespace toplab::annealing
