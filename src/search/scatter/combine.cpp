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

Route crossRoutes(const Instance& instance, Route first, Route second, Random& random) {
  if (first.empty() || second.empty()) return first.empty() ? second : first;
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
  first.insert(first.end(), nearest, second.end());
  return first;
}

}  // namespace

Routes combineSolutions(const Instance& instance, const Routes& x, const Routes& y,
                        Random& random) {
  const std::vector<int> partners = partnerRoutes(instance, x, y);
  Routes child;
  for (size_t route = 0; route < x.size(); ++route) {
    const Route &ofX = x[route], &ofY = y[partners[route]];
    child.push_back(random.below(2) == 0 ? crossRoutes(instance, ofX, ofY, random)
                                         : crossRoutes(instance, ofY, ofX, random));
  }
  return child;
}

}  // namespace toplab
