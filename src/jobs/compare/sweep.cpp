#include "jobs/compare/sweep.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "construct/formula/formula.hpp"
#include "io/text/number.hpp"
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
    SweepInfo{Sweep::Constant, Heuristic::GraspCardinality, "k", "a rule's k",
              "k, the formula's constant"},
};

// Closer together where the score changes fastest. The other two go from 0 to 1 in as many steps.
constexpr std::array kSweptListSizes{1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40};
constexpr std::array kSweptFactors{0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0};

std::vector<Method> methodsByConstant(const std::vector<Method>& listed) {
  const auto rule = std::ranges::find_if(listed, hasConstant);
  if (rule == listed.end()) return {};
  const double scale = std::abs(rule->k) < 1e-9 || std::abs(rule->k) > 1e9 ? 1 : rule->k;
  std::vector<Method> methods(kSweptFactors.size(), *rule);
  for (size_t step = 0; step < methods.size(); ++step) {
    // Through text, so that 0.1 times 3 is 0.3.
    methods[step].k = *parseNumber(fmt::format("{:.12g}", 0.0 + scale * kSweptFactors[step]));
  }
  return methods;
}

}  // namespace

std::span<const SweepInfo> sweeps() { return kSweeps; }

const SweepInfo& infoOf(Sweep sweep) { return kSweeps.at(static_cast<size_t>(sweep)); }

Sweep parseSweep(std::string_view id) {
  for (const SweepInfo& info : kSweeps) {
    if (id == info.id) return info.sweep;
  }
  throw InputError(fmt::format(
      "\"{}\" cannot be swept. Choose probability (h3), p (h4), alpha (h5) or k (a rule).", id));
}

std::vector<Method> sweepMethods(Sweep sweep, const std::vector<Method>& listed) {
  if (sweep == Sweep::Constant) return methodsByConstant(listed);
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

std::vector<Method> requireSweepMethods(Sweep sweep, const std::vector<Method>& listed) {
  std::vector<Method> methods = sweepMethods(sweep, listed);
  if (!methods.empty()) return methods;
  throw InputError("To sweep k, list a rule that uses it, such as h4:g=(score / step^k).");
}

const Method& sweptFrom(Sweep sweep, const std::vector<Method>& swept) {
  return swept[sweep == Sweep::Constant
                   ? std::ranges::find(kSweptFactors, 1.0) - kSweptFactors.begin()
                   : 0];
}

bool hasConstant(const Method& method) {
  return method.isRule() && parseFormula(method.formula).uses(Variable::K);
}

double sweptValue(Sweep sweep, const Method& method) {
  if (sweep == Sweep::Constant) return method.k;
  if (sweep == Sweep::Probability) return method.nearestProbability;
  return sweep == Sweep::ListSize ? method.listSize : method.alpha.value_or(0);
}

}  // namespace toplab
