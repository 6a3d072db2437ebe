#include "jobs/compare/sweep.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "model/error.hpp"

namespace toplab {
namespace {

constexpr std::array kSweeps{
    SweepInfo{Sweep::Probability, Heuristic::Mixed, "probability", "H3's probability",
              "Probability of going to the nearest point"},
    SweepInfo{Sweep::ListSize, Heuristic::GraspCardinality, "p", "H4's p",
              "p, the length of the candidate list"},
    SweepInfo{Sweep::Alpha, Heuristic::GraspThreshold, "alpha", "H5's alpha",
              "Alpha, from random (0) to greedy (1)"},
};

// Closer together where the score changes fastest. The other two go from 0 to 1 in as many steps.
constexpr std::array kSweptListSizes{1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40};

}  // namespace

std::span<const SweepInfo> sweeps() { return kSweeps; }

const SweepInfo& infoOf(Sweep sweep) { return kSweeps.at(static_cast<size_t>(sweep)); }

Sweep parseSweep(std::string_view id) {
  for (const SweepInfo& info : kSweeps) {
    if (id == info.id) return info.sweep;
  }
  throw InputError(
      fmt::format("\"{}\" cannot be swept. Choose probability (h3), p (h4) or alpha (h5).", id));
}

std::vector<Method> sweepMethods(Sweep sweep, const std::vector<Method>& listed) {
  const Heuristic heuristic = infoOf(sweep).heuristic;
  const auto found = std::ranges::find(listed, heuristic, &Method::heuristic);
  std::vector<Method> methods(kSweptListSizes.size(),
                              found == listed.end() ? Method{.heuristic = heuristic} : *found);
  for (int step = 0; step < std::ssize(methods); ++step) {
    const double share = step / (kSweptListSizes.size() - 1.0);
    if (sweep == Sweep::Probability) methods[step].nearestProbability = share;
    if (sweep == Sweep::ListSize) methods[step].listSize = kSweptListSizes[step];
    if (sweep == Sweep::Alpha) methods[step].alpha = share;
  }
  return methods;
}

double sweptValue(Sweep sweep, const Method& method) {
  if (sweep == Sweep::Probability) return method.nearestProbability;
  return sweep == Sweep::ListSize ? method.listSize : method.alpha.value_or(0);
}

}  // namespace toplab
