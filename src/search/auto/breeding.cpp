#include "search/auto/breeding.hpp"

#include <numeric>
#include <utility>

namespace toplab::annealing {
namespace {

constexpr double kSentOffShare = 0.5;
// Sections, as shares of a route.
constexpr double kShortestSplice = 0.19;
constexpr double kLongestSplice = 0.66;
constexpr double kShortestDiversion = 0.39;

int sizeOf(const Route& route) { return static_cast<int>(route.size()); }

// Each customer's place in the route, or -1.
std::vector<int> placesIn(const Route& route, const Network& network) {
  std::vector<int> places(network.customers(), -1);
  for (int place = 0; place < sizeOf(route); ++place) places[route[place]] = place;
  return places;
}

void bringClosestToFront(Routes& routes, const Route& section, const Network& network) {
  const std::vector<int> places = placesIn(section, network);
  const auto shared = [&](const Route& route) {
    return std::ranges::count_if(route, [&](int customer) { return places[customer] >= 0; });
  };
  std::swap(routes.front(), *std::ranges::max_element(routes, {}, shared));
}

bool runsAgainst(const Route& route, const std::vector<int>& places) {
  int agreement = 0;
  int last = -1;
  for (const int customer : route) {
    if (places[customer] < 0) continue;
    if (last >= 0) agreement += places[customer] > last ? 1 : -1;
    last = places[customer];
  }
  return agreement < 0;
}

// Puts donor[begin, end) into the route, widened at both ends to customers that the two share.
void graft(Route& route, const Route& donor, int begin, int end, const Network& network) {
  if (network.isReversible() && runsAgainst(donor, placesIn(route, network))) {
    std::ranges::reverse(route);
  }
  const std::vector<int> places = placesIn(route, network);
  while (begin > 0 && places[donor[begin - 1]] < 0) --begin;
  while (end < sizeOf(donor) && places[donor[end]] < 0) ++end;
  int before = begin == 0 ? -1 : places[donor[begin - 1]];
  int after = end == sizeOf(donor) ? sizeOf(route) : places[donor[end]];
  Route section(donor.begin() + begin, donor.begin() + end);
  if (before > after) {
    std::swap(before, after);
    std::ranges::reverse(section);
  }
  const std::vector<int> inSection = placesIn(section, network);
  Route grafted;
  for (int place = 0; place <= sizeOf(route); ++place) {
    if (place == after) grafted.insert(grafted.end(), section.begin(), section.end());
    const bool stays = (place <= before || place >= after) && place < sizeOf(route);
    if (stays && inSection[route[place]] < 0) grafted.push_back(route[place]);
  }
  route = std::move(grafted);
}

}  // namespace

Routes withoutRepeats(const Network& network, Routes routes) {
  std::vector<char> isSeen(network.customers());
  for (Route& route : routes) {
    std::erase_if(route, [&](int customer) { return std::exchange(isSeen[customer], 1) != 0; });
  }
  return routes;
}

Routes seedRoutes(const Network& network, Random& random) {
  Routes routes(network.routes());
  if (random.unit() < kSentOffShare) {
    for (Route& route : routes) route.push_back(random.below(network.customers()));
  }
  return withoutRepeats(network, std::move(routes));
}

Routes splice(const Network& network, Routes first, const Routes& second, Random& random,
              int longest) {
  const Route& donor = second[random.below(network.routes())];
  if (donor.empty()) return first;
  const int size = sizeOf(donor);
  const int length = 1 + static_cast<int>(std::min(size, longest) *
                                          random.between(kShortestSplice, kLongestSplice));
  // The section may hang over either end, so that the ends are chosen as often as the middle.
  const int last = random.below(size + length - 1);
  const int begin = std::max(0, last + 1 - length);
  const int end = std::min(size, last + 1);
  bringClosestToFront(first, Route(donor.begin() + begin, donor.begin() + end), network);
  graft(first.front(), donor, begin, end, network);
  return withoutRepeats(network, std::move(first));
}

Routes divert(const Network& network, Routes parent, Random& random, int longest) {
  std::vector<int> unvisited(network.customers());
  std::iota(unvisited.begin(), unvisited.end(), 0);
  for (const Route& route : parent) {
    for (const int customer : route) unvisited[customer] = -1;
  }
  std::erase(unvisited, -1);

  Route& route = parent[random.below(network.routes())];
  const double share = random.between(kShortestDiversion, 1) / (network.routes() == 1 ? 2 : 1);
  const int length = static_cast<int>(std::min(sizeOf(route), longest) * share);
  const auto begin = route.begin() + random.below(sizeOf(route) - length + 1);
  const auto gap = route.erase(begin, begin + length);
  if (!unvisited.empty()) route.insert(gap, unvisited[random.below(sizeOf(unvisited))]);
  return parent;
}

}  // namespace toplab::annealing
