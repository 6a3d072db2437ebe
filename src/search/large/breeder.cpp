#include "search/large/breeder.hpp"

#include "search/auto/adjacency.hpp"
#include "search/auto/breeding.hpp"

namespace toplab::annealing {
namespace {

struct ChangeTuning {
  double weight;      // How often it is tried.
  double iterations;  // For each customer that it touches.
  Cooling cooling;
};

// In the order of Breeder::Change.
constexpr std::array<ChangeTuning, 5> kChanges{{{2.6, 4.5, {0.08, 0.02}},
                                                {0.7, 16, {0.9, 0.09}},
                                                {1, 13, {0.5, 0.09}},
                                                {1.2, 13, {0.5, 0.09}},
                                                {2.3, 6, {0.35, 0.09}}}};
constexpr double kLeastIterations = 400;
// Anneals lengthen with this power of the effort.
constexpr double kLengthByEffort = 0.2;

// In stops. A section is a share of the first; a region has from half to 1.5 times the second.
constexpr int kLongestSection = 200;
constexpr double kRegionSize = 90;
constexpr int kSurroundingCustomers = 5;
// Shared among the routes, of which a change touches few.
constexpr double kLegsOverInChange = 4.6;

// More would soon make all members alike.
constexpr int kMostSwapsFromMember = 15;
// A crossing takes about as long as one iteration for so many customers.
constexpr int kCustomersForIteration = 8;

}  // namespace

Breeder::Breeder(SearchState& state, LooseAnnealer& anneal, RoutePool& pool)
    : state_(state),
      network_(state.network()),
      random_(state.random()),
      anneal_(anneal),
      pool_(pool),
      crossing_(network_, state.annealer().neighbours(), random_) {}

std::vector<int> Breeder::differences(const Routes& first, const Routes& second) const {
  return Adjacency(first, network_.customers()).differences({second, network_.customers()});
}

std::vector<int> Breeder::anyRegionOf(const Routes& routes) {
  std::vector<int> stops;
  for (const Route& route : routes) stops.insert(stops.end(), route.begin(), route.end());
  if (stops.empty()) return stops;
  const int centre = stops[random_.below(static_cast<int>(stops.size()))];
  std::vector<std::pair<double, int>> near;
  near.reserve(stops.size());
  for (const int stop : stops) near.emplace_back(network_.cost(centre, stop), stop);
  std::ranges::sort(near);
  stops.resize(
      std::min(stops.size(), static_cast<size_t>(kRegionSize * random_.between(0.5, 1.5))));
  for (size_t rank = 0; rank < stops.size(); ++rank) stops[rank] = near[rank].second;
  return stops;
}

std::vector<int> Breeder::withSurroundings(std::vector<int> customers) {
  std::vector<char> isListed(network_.customers());
  for (const int customer : customers) isListed[customer] = 1;
  for (size_t left = customers.size(); left > 0; --left) {
    const auto near = state_.annealer().neighbours().of(customers[left - 1]);
    for (const int other : near.first(kSurroundingCustomers)) {
      if (std::exchange(isListed[other], 1) == 0) customers.push_back(other);
    }
  }
  return customers;
}

void Breeder::cross(Member& member, const Routes& donor, int mostSwaps, const Terms& terms) {
  const std::optional<Routes> child = crossing_(member.routes, donor, terms.price, mostSwaps);
  state_.spend(network_.customers() / kCustomersForIteration);
  if (!child) return;
  LooseAnnealer::Plan plan{.cooling = kChanges[Cross].cooling,
                           .focus = differences(*child, member.routes)};
  plan.iterations = kLeastIterations + kChanges[Cross].iterations * plan.focus.size();
  std::optional<Member> result = anneal_(*child, plan, terms.epoch);
  if (result && result->quality.beats(member.quality)) member = std::move(*result);
}

void Breeder::absorb(Member& member, const Routes& donor, const Terms& terms) {
  if (!terms.epoch.isOver()) cross(member, donor, network_.customers(), terms);
}

Breeder::Change Breeder::anyChange(bool hasOther) {
  const auto weightOf = [&](int change) {
    const bool needsOther = change == Cross || change == Splice;
    const bool isPossible = change == Recombine ? !pool_.isEmpty() : hasOther || !needsOther;
    return isPossible ? kChanges[change].weight : 0;
  };
  Change chosen = Reheat;
  double total = 0;
  for (const Change change : {Reheat, Cross, Divert, Splice, Recombine}) {
    total += weightOf(change);
    if (total * random_.unit() < weightOf(change)) chosen = change;
  }
  return chosen;
}

Routes Breeder::childBy(Change change, const Routes& parent, const Routes& other) {
  if (change == Divert) return divert(network_, parent, random_, kLongestSection);
  if (change == Splice) return splice(network_, parent, other, random_, kLongestSection);
  return change == Recombine ? withoutRepeats(network_, pool_.recombine(parent, random_)) : parent;
}

void Breeder::improve(Member& member, const Member& other, const Terms& terms) {
  const Change change = anyChange(&other != &member);
  if (change == Cross) return cross(member, other.routes, kMostSwapsFromMember, terms);
  const Routes child = childBy(change, member.routes, other.routes);
  const std::vector<int> touched =
      change == Reheat ? anyRegionOf(child) : differences(child, member.routes);
  if (touched.empty() && change != Reheat) return;
  const double iterations =
      kChanges[change].iterations * touched.size() * power(terms.effort, kLengthByEffort);
  const LooseAnnealer::Plan plan{kChanges[change].cooling, kLeastIterations + iterations,
                                 kLegsOverInChange / std::max(2, network_.routes()),
                                 withSurroundings(touched), true};
  std::optional<Member> result = anneal_(child, plan, terms.epoch);
  if (!result) return;
  // Whichever is worse as a whole is often better in some part.
  if (result->quality.beats(member.quality)) std::swap(*result, member);
  absorb(member, result->routes, terms);
}

}  // namespace toplab::annealing
