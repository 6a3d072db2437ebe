#include <algorithm>

#include "diversity/matrix.hpp"

namespace toplab {
namespace {

using Cluster = std::vector<int>;

// Appends `other` to `cluster`, turning either round so that the closest ends meet.
void joinAtClosestEnds(Cluster& cluster, Cluster& other, const DiversityMatrix& matrix) {
  const auto gapFrom = [&](int member) {
    return std::min(matrix.at(member, other.front()), matrix.at(member, other.back()));
  };
  if (gapFrom(cluster.front()) < gapFrom(cluster.back())) {
    std::reverse(cluster.begin(), cluster.end());
  }
  if (matrix.at(cluster.back(), other.back()) < matrix.at(cluster.back(), other.front())) {
    std::reverse(other.begin(), other.end());
  }
  cluster.insert(cluster.end(), other.begin(), other.end());
  other.clear();
}

}  // namespace

// Average-linkage clustering by the nearest-neighbour chain, which takes quadratic time.
std::vector<int> orderBySimilarity(const DiversityMatrix& matrix) {
  const int size = matrix.size;
  if (size == 0) return {};
  std::vector<float> linkage(static_cast<size_t>(size) * size);
  const auto link = [&](int a, int b) -> float& { return linkage[a * size + b]; };
  std::vector<Cluster> clusters(size);
  std::vector<int> active;
  for (int a = 0; a < size; ++a) {
    clusters[a] = {a};
    active.push_back(a);
    for (int b = 0; b < a; ++b) link(a, b) = link(b, a) = static_cast<float>(matrix.at(a, b));
  }

  std::vector<int> chain;
  while (active.size() > 1) {
    if (chain.empty()) chain.push_back(active.front());
    const int tip = chain.back();
    const int previous = chain.size() > 1 ? chain[chain.size() - 2] : -1;
    int nearest = previous;  // It wins ties, so that the chain cannot cycle.
    for (const int other : active) {
      if (other != tip && (nearest < 0 || link(tip, other) < link(tip, nearest))) nearest = other;
    }
    if (nearest != previous) {
      chain.push_back(nearest);
      continue;
    }
    chain.resize(chain.size() - 2);
    std::erase(active, tip);
    const float tipShare = static_cast<float>(clusters[tip].size()) /
                           static_cast<float>(clusters[tip].size() + clusters[previous].size());
    for (const int other : active) {
      const float before = link(previous, other);
      link(previous, other) = link(other, previous) =
          before + tipShare * (link(tip, other) - before);
    }
    joinAtClosestEnds(clusters[previous], clusters[tip], matrix);
  }
  return clusters[active.front()];
}

}  // namespace toplab
