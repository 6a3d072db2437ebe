#include "search/scatter/reference_set.hpp"

#include <algorithm>
#include <array>

namespace toplab {

double ReferenceSet::difference(const Solution& x, const Solution& y) const {
  return distanceBetween(instance_, x.routes, y.routes, Measure::Difference);
}

DiversityMatrix ReferenceSet::matrix() const {
  std::vector<Routes> routes;
  routes.reserve(members_.size());
  for (const Member& member : members_) routes.push_back(member.solution.routes);
  return diversityMatrix(instance_, routes, Measure::Difference);
}

void ReferenceSet::rebuild(const std::vector<Solution>& population) {
  for (const Solution& solution : population) offer(solution, Origin::Quality);
  members_.resize(std::min<size_t>(members_.size(), kCapacity / 2));

  std::vector<double> toNearest(population.size(), HUGE_VAL);
  const auto measureAgainst = [&](const Solution& member) {
    for (size_t index = 0; index < population.size(); ++index) {
      toNearest[index] = std::min(toNearest[index], difference(population[index], member));
    }
  };
  for (const Member& member : members_) measureAgainst(member.solution);
  while (members_.size() < kCapacity) {
    const auto farthest = std::max_element(toNearest.begin(), toNearest.end());
    if (farthest == toNearest.end() || *farthest == 0) break;
    const Solution& chosen = population[farthest - toNearest.begin()];
    offer(chosen, Origin::Diversity);
    measureAgainst(chosen);
  }
}

bool ReferenceSet::offer(const Solution& solution, Origin origin) {
  if (members_.size() == kCapacity && !solution.betterThan(members_.back().solution)) return false;
  const auto twin = std::find_if(members_.begin(), members_.end(), [&](const Member& member) {
    return difference(solution, member.solution) == 0;
  });
  if (twin != members_.end()) {
    if (!solution.betterThan(twin->solution)) return false;
    members_.erase(twin);
  }
  if (members_.size() == kCapacity) members_.pop_back();
  const auto isWorse = [&](const Member& member) { return solution.betterThan(member.solution); };
  members_.insert(std::find_if(members_.begin(), members_.end(), isWorse), {solution, origin});
  return true;
}

std::vector<std::pair<Routes, Routes>> ReferenceSet::takeNewPairs() {
  std::vector<std::pair<Routes, Routes>> pairs;
  for (auto x = members_.begin(); x != members_.end(); ++x) {
    for (auto y = x + 1; y != members_.end(); ++y) {
      if (x->isNew || y->isNew) pairs.emplace_back(x->solution.routes, y->solution.routes);
    }
    x->isNew = false;
  }
  return pairs;
}

const char* nameOf(ReferenceSet::Origin origin) {
  constexpr std::array kNames{"quality", "diversity", "combination"};
  return kNames.at(static_cast<size_t>(origin));
}

}  // namespace toplab
