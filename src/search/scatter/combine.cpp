#include "search/scatter/combine.hpp"

#include <algorithm>

#include "diversity/point_count.hpp"

namespace toplab {
namespace {

// For each route of x, its partner in y. Routes that the measure leaves over are paired in order.
std::vector<int> partnerRoutes(const Instance& instance, const Routes& x, const Routes& y) {
  std::vector<int> partners(x.size(), -1);
  for (const SharedCell& cell : pointCount(x, y, instance.size()).taken) {
    partners[cell.row] = cell.column;
  }
  int spare = 0;
  for (int& partner : partners) {
    if (partner >= 0) continue;
    while (std::find(partners.begin(), partners.end(), spare) != partners.end()) ++spare;
    partner = spare;
  }
  return partners;
}

// The head of the first, and the tail of the second.
std::pair<Route, Route> piecesToJoin(const Instance& instance, Route first, Route second,
                                     Random& random) {
  if (first.empty() || second.empty()) return {first, second};
  if (instance.start() == instance.end() && instance.isSymmetric() && !instance.hasWindows()) {
    // A round trip is the same in either direction, so take the one that agrees with the first.
    const auto mismatch = [&](int front, int back) {
      return instance.travel(first.front(), front) + instance.travel(first.back(), back);
    };
    if (mismatch(second.back(), second.front()) < mismatch(second.front(), second.back())) {
      std::reverse(second.begin(), second.end());
    }
  }
  first.resize(1 + random.below(static_cast<int>(first.size())));
  const auto nearest = std::min_element(second.begin(), second.end(), [&](int a, int b) {
    return instance.travel(first.back(), a) < instance.travel(first.back(), b);
  });
  second.erase(second.begin(), nearest);
  return {std::move(first), std::move(second)};
}

}  // namespace

Routes combineSolutions(const Instance& instance, const Routes& x, const Routes& y, Random& random,
                        std::vector<Crossover>* crossovers) {
  const std::vector<int> partners = partnerRoutes(instance, x, y);
  Routes child;
  for (size_t route = 0; route < x.size(); ++route) {
    const Route &ofX = x[route], &ofY = y[partners[route]];
    const bool startsWithX = random.below(2) == 0;
    auto [head, tail] =
        piecesToJoin(instance, startsWithX ? ofX : ofY, startsWithX ? ofY : ofX, random);
    if (crossovers)
      crossovers->push_back({partners[route], startsWithX, static_cast<int>(head.size())});
    head.insert(head.end(), tail.begin(), tail.end());
    child.push_back(std::move(head));
  }
  return child;
}

}  // namespace toplab
