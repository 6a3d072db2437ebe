#include "construct/insertion_ranking.hpp"

namespace toplab {
namespace {

// On a longer route, a look at every leg for each of a crowd at one place would take seconds.
constexpr int kLongRoute = 512;
constexpr size_t kLeastCrowd = 16;

bool isCrowd(const Instance& instance, const Region& region) {
  return region.points.size() >= kLeastCrowd && region.bounds.low == region.bounds.high &&
         instance.metric() != Metric::Matrix;
}

}  // namespace

InsertionRanking::InsertionRanking(const Instance& instance, std::vector<MeasuredRoute>& routes)
    : instance_(instance),
      routes_(routes),
      legAfterPoint_(instance.size()),
      firstLegs_(routes.size()),
      regionOf_(instance.size()) {
  for (int route = 0; route < std::ssize(routes); ++route) {
    for (int after = 0; after <= routes[route].visits(); ++after) addLeg(route, after);
  }
  const std::vector<bool> isVisited = visitedPoints(instance, routes);
  std::vector<int> points = instance.reachable();
  std::erase_if(points, [&](int point) { return isVisited[point] || instance.score(point) == 0; });
  for (const Region& region : splitIntoRegions(instance, std::move(points))) {
    Waiting& waiting = regions_.emplace_back(Waiting{region.bounds, isCrowd(instance, region)});
    waiting.points.reserve(region.points.size());
    for (const int point : region.points) {
      waiting.points.push_back({point, instance.score(point)});
      waiting.topScore = std::max(waiting.topScore, instance.score(point));
      regionOf_[point] = static_cast<int>(regions_.size()) - 1;
    }
  }
}

int& InsertionRanking::legAfter(int route, int position) {
  return position == 0 ? firstLegs_[route] : legAfterPoint_[routes_[route].stop(position)];
}

void InsertionRanking::addLeg(int route, int after) {
  const MeasuredRoute& stops = routes_[route];
  const int leg = legAfter(route, after) = static_cast<int>(legs_.size());
  legs_.push_back({route, after, stops.stop(after), stops.stop(after + 1),
                   stops.lengthBetween(after, after + 1)});
  for (Waiting& region : regions_) {
    const Insertion bestCase{0, region.topScore, leg, leastDetour(leg, region)};
    region.hope = std::max(region.hope, bestCase.ratio());
  }
}

bool InsertionRanking::hasRoom(int leg, double detour) const {
  return !legs_[leg].isGone && routes_[legs_[leg].route].hasRoomFor(detour);
}

bool InsertionRanking::fits(int point, int leg, double detour) const {
  if (!hasRoom(leg, detour)) return false;
  return !instance_.hasRules() ||
         routes_[legs_[leg].route].schedule().inserting(legs_[leg].after, point);
}

double InsertionRanking::leastDetour(int leg, const Waiting& region) const {
  const bool costsNothing = region.isCrowd && region.longestDetour <= Insertion::kNoDetour;
  if (legs_[leg].isGone || costsNothing) return HUGE_VAL;
  const bool isOpenEnd = instance_.endsAnywhere() && legs_[leg].to == instance_.end();
  const double least = instance_.leastTravel(legs_[leg].from, region.bounds) +
                       (isOpenEnd ? 0 : instance_.leastTravel(legs_[leg].to, region.bounds)) -
                       legs_[leg].length;
  return least < region.longestDetour && hasRoom(leg, least) ? least : HUGE_VAL;
}

// Of two equally cheap places, the older wins.
void InsertionRanking::offer(Insertion& waiting, int leg, double detour) const {
  if (detour > waiting.detour || (detour == waiting.detour && leg > waiting.leg)) return;
  if (!fits(waiting.point, leg, detour)) return;
  waiting.leg = leg;
  waiting.detour = detour;
}

// The nearest legs go first, since they may rule the others out.
void InsertionRanking::hearOfNewLegs(Waiting& region) {
  newLegs_.clear();
  for (int& leg = region.legsHeard; leg < std::ssize(legs_); ++leg) {
    const double least = leastDetour(leg, region);
    if (least != HUGE_VAL) newLegs_.emplace_back(least, leg);
  }
  std::ranges::sort(newLegs_);
  for (const auto& [least, number] : newLegs_) {
    if (least > region.longestDetour) break;
    const RouteLeg leg = legs_[number];
    double longest = -HUGE_VAL;
    for (Insertion& waiting : region.points) {
      offer(waiting, number,
            instance_.cost(leg.from, waiting.point) + instance_.cost(waiting.point, leg.to) -
                leg.length);
      longest = std::max(longest, waiting.detour);
    }
    region.longestDetour = longest;
  }
}

// A point that stood at an end of its old leg can do no better than to follow a stop at that place.
// The route's last is preferred, since it leaves the least to be measured again.
bool InsertionRanking::joinCrowd(Insertion& waiting, const RouteLeg& old) {
  const MeasuredRoute& route = routes_[old.route];
  if (route.visits() <= kLongRoute || instance_.metric() == Metric::Matrix) return false;
  const auto isThere = [&](int stop) {
    return instance_.placeOf(stop) == instance_.placeOf(waiting.point);
  };
  if (!isThere(old.from) && !isThere(old.to)) return false;
  const int last = route.stop(route.visits()), beside = isThere(old.from) ? old.from : old.to;
  const int stop = isThere(last) ? last : beside;
  if (instance_.isDepot(stop)) return false;
  const int number = legAfterPoint_[stop];
  const RouteLeg& leg = legs_[number];
  offer(waiting, number,
        instance_.cost(leg.from, waiting.point) + instance_.cost(waiting.point, leg.to) -
            instance_.cost(leg.from, leg.to));
  return waiting.leg >= 0;
}

void InsertionRanking::findPlace(Insertion& waiting) {
  const double least = waiting.detour;
  const RouteLeg old = legs_[waiting.leg];
  waiting = {waiting.point, waiting.score};
  if (joinCrowd(waiting, old)) return;
  for (int route = 0; route < std::ssize(routes_); ++route) {
    if (!routes_[route].hasRoomFor(least)) continue;
    const auto [after, detour] = routes_[route].cheapestFit(waiting.point);
    if (detour < waiting.detour) offer(waiting, legAfter(route, after), detour);
  }
}

void InsertionRanking::listBestOf(Waiting& region, size_t count) {
  hearOfNewLegs(region);
  region.hope = 0;
  if (region.isCrowd) region.topScore = 0;
  for (Insertion& waiting : region.points) {
    region.topScore = std::max(region.topScore, waiting.score);
    const auto makesTheList = [&] {
      return waiting.leg >= 0 && (listed_.size() < count || waiting.ranksAbove(listed_.back()));
    };
    if (makesTheList() && !fits(waiting.point, waiting.leg, waiting.detour)) {
      findPlace(waiting);
      region.longestDetour = std::max(region.longestDetour, waiting.detour);
    }
    region.hope = std::max(region.hope, waiting.ratio());
    if (!makesTheList()) continue;
    if (listed_.size() == count) listed_.pop_back();
    listed_.insert(std::ranges::upper_bound(listed_, waiting, &Insertion::ranksAbove), waiting);
  }
}

const std::vector<Insertion>& InsertionRanking::bestFew(size_t count) {
  listed_.clear();
  hopes_.clear();
  // Of equally hopeful regions the first goes first, as it has the points that win ties.
  for (int number = 0; number < std::ssize(regions_); ++number) {
    hopes_.emplace_back(regions_[number].hope, -number);
  }
  for (std::ranges::make_heap(hopes_); !hopes_.empty(); hopes_.pop_back()) {
    const auto [hope, negatedNumber] = hopes_.front();
    if (listed_.size() == count && hope < listed_.back().ratio()) break;
    Waiting& region = regions_[-negatedNumber];
    const bool losesTie =
        region.isCrowd && listed_.size() == count && hope == listed_.back().ratio() &&
        (region.points.empty() || region.points.front().point > listed_.back().point);
    if (!losesTie) listBestOf(region, count);
    std::ranges::pop_heap(hopes_);
  }
  return listed_;
}

std::vector<Insertion> InsertionRanking::allThatFit() {
  std::vector<Insertion> fitting;
  for (Waiting& region : regions_) {
    hearOfNewLegs(region);
    for (const Insertion& waiting : region.points) {
      if (waiting.leg >= 0) fitting.push_back(waiting);
    }
  }
  return fitting;
}

const MeasuredRoute& InsertionRanking::insert(Insertion chosen) {
  std::vector<Insertion>& waiting = regions_[regionOf_[chosen.point]].points;
  waiting.erase(std::ranges::find(waiting, chosen.point, &Insertion::point));
  legs_[chosen.leg].isGone = true;
  const int route = legs_[chosen.leg].route;
  const int after = routes_[route].positionOf(legs_[chosen.leg].from);
  routes_[route].insert(after, chosen.point);
  addLeg(route, after);
  addLeg(route, after + 1);
  if (instance_.hasRules()) {
    for (int later = after + 2; later <= routes_[route].visits(); ++later) {
      legs_[legAfter(route, later)].after = later;
    }
  }
  return routes_[route];
}

}  // namespace toplab
