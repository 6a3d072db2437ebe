#include "search/auto/ruin.hpp"

namespace toplab::annealing {
namespace {

// How often each thing happens in a step.
constexpr double kFocusedShare = 0.6;
constexpr double kPullShare = 0.24;
constexpr double kMissingShare = 0.3;
constexpr double kAnyCentreShare = 0.22;
constexpr double kLongStringShare = 0.016;
constexpr double kOtherRoutesShare = 0.32;
constexpr double kReconnectShare = 0.17;
constexpr double kElsewhereShare = 0.27;
constexpr double kDepotEdgesShare = 0.28;

// The most customers in each kind of string.
constexpr double kOneOfSeveralStrings = 5.1;
constexpr double kLongString = 20;
constexpr double kStringElsewhere = 3.4;

// The window holds this many neighbours of each removed customer, and of the centres together.
constexpr int kNearRemoved = 3;
constexpr int kNearCentres = 29;

// A pull scans whole routes, so it is rarer in solutions with more visits than this.
constexpr int kVisitsForFullPullShare = 100;

}  // namespace

Ruin::Ruin(const Network& network, Neighbours& neighbours, Tours& tours, Random& random)
    : network_(network),
      neighbours_(neighbours),
      tours_(tours),
      random_(random),
      damage_(network, tours, random),
      window_(network, tours),
      nearby_(Damage::kMostRemoved * (kNearRemoved + 2) + kNearCentres) {
  centres_.reserve(2);
}

void Ruin::focusOn(std::vector<int> customers) {
  focus_ = std::move(customers);
  mayJoinFocus_.clear();
}

void Ruin::confine(bool isConfined) {
  mayJoinFocus_.clear();
  if (!isConfined || focus_.empty()) return;
  for (int customer = 0; customer < network_.customers(); ++customer) {
    mayJoinFocus_.push_back(static_cast<char>(!tours_.isVisited(customer)));
  }
  for (const int customer : focus_) mayJoinFocus_[customer] = 0;
}

int Ruin::anyCustomer(bool isFocused) {
  return isFocused ? focus_[random_.below(static_cast<int>(focus_.size()))]
                   : random_.below(network_.customers());
}

// Settles for an unvisited one when visits are scarce.
int Ruin::visitedCustomer(bool isFocused) {
  int customer = anyCustomer(isFocused);
  for (int tries = 0; tries < 64 && !tours_.isVisited(customer); ++tries) {
    customer = anyCustomer(isFocused);
  }
  return customer;
}

int Ruin::missingCustomer() {
  int toPass = random_.below(tours_.totals().missing);
  return *std::ranges::find_if(network_.required(), [&](int customer) {
    return !tours_.isVisited(customer) && toPass-- == 0;
  });
}

void Ruin::removeStringsNear(int centre) {
  int strings = upTo(network_.tuning().mostStrings);
  const double longest = strings == 1 ? network_.tuning().loneString : kOneOfSeveralStrings;
  const bool keepsApart = chance(kOtherRoutesShare);
  for (const int customer : neighbours_.of(centre)) {
    if (!tours_.isVisited(customer)) continue;
    const auto isTooClose = [&](int end) {
      if (end == customer || !keepsApart) return end == customer;
      if (network_.routes() > 1) return tours_.routeOf(end) == tours_.routeOf(customer);
      return tours_.next(end) == customer || tours_.previous(end) == customer;
    };
    if (std::ranges::any_of(damage_.ends(), isTooClose)) continue;
    damage_.removeAround(customer, upTo(longest));
    if (--strings == 0) return;
  }
}

void Ruin::damageNear(int centre) {
  centres_.push_back(centre);
  if (tours_.isVisited(centre) && chance(kLongStringShare)) {
    damage_.removeAround(centre, upTo(kLongString));
    return;
  }
  removeStringsNear(centre);
  if (chance(kReconnectShare)) damage_.reconnect();
}

// A second place lets budget that is freed at one be spent at the other.
void Ruin::damageElsewhere() {
  const int centre = visitedCustomer(isConfined());
  centres_.push_back(centre);
  const int count = upTo(kStringElsewhere) - 1;
  if (count > 0 && tours_.isVisited(centre)) damage_.removeAround(centre, count);
}

// Lists them rank by rank, so that the window fills up evenly.
void Ruin::listNeighbours(std::span<const int> customers, int firstRank, int endRank) {
  const int count = static_cast<int>(customers.size());
  const int ranks = std::min(endRank, neighbours_.length()) - firstRank;
  std::uint16_t* out = &nearby_[nearbyCount_];
  for (int i = 0; i < count; ++i) {
    const std::uint16_t* list = neighbours_.of(customers[i]).data() + firstRank;
    for (int rank = 0; rank < ranks; ++rank) out[rank * count + i] = list[rank];
  }
  nearbyCount_ += ranks * count;
}

void Ruin::frame() {
  nearbyCount_ = 0;
  for (const int node : damage_.ends()) nearby_[nearbyCount_++] = node;
  for (const int node : damage_.removed()) nearby_[nearbyCount_++] = node;
  // The depots are nobody's neighbours, and an empty route has no other edge.
  const int route = random_.below(network_.routes());
  if (tours_.isEmpty(route) || damage_.ends().empty() || chance(kDepotEdgesShare)) {
    nearby_[nearbyCount_++] = network_.head(route);
    nearby_[nearbyCount_++] = network_.tail(route);
  }
  listNeighbours(damage_.removed(), 1, 1 + kNearRemoved);
  listNeighbours(centres_, 0, kNearCentres / static_cast<int>(centres_.size()));
  window_.frame(std::span(nearby_).first(nearbyCount_));
}

const Window& Ruin::operator()(int excused) {
  damage_.forget();
  centres_.clear();
  const bool isFocused = isConfined() || (!focus_.empty() && chance(kFocusedShare));
  const int customer = anyCustomer(isFocused);
  const int visits = std::max(tours_.totals().visits, kVisitsForFullPullShare);
  if (tours_.totals().missing > excused && chance(kMissingShare)) {
    damage_.pullTo(centres_.emplace_back(missingCustomer()));
  } else if (!tours_.isVisited(customer) && chance(kPullShare * kVisitsForFullPullShare / visits)) {
    centres_.push_back(customer);
    damage_.pullTo(customer);
  } else {
    damageNear(chance(kAnyCentreShare) ? customer : visitedCustomer(isFocused));
    if (chance(kElsewhereShare)) damageElsewhere();
  }
  if (network_.hasGaps()) damage_.bridgeGaps();
  frame();
  return window_;
}

}  // namespace toplab::annealing
