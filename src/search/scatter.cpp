#include "search/scatter.hpp"

#include "construct/construct.hpp"
#include "model/validator.hpp"
#include "search/improve.hpp"
#include "search/scatter/combine.hpp"

namespace toplab {
namespace {

class ScatterRun {
 public:
  ScatterRun(const Instance& instance, const ScatterOptions& options, Random random,
             const SearchControl& control)
      : instance_(instance), options_(options), random_(random), control_(control) {}

  SearchResult run() {
    do {
      referenceSet_.rebuild(generatePopulation());
      show();
      while (!isOver_ && combineNewPairs()) ++rounds_;
    } while (!isOver_);
    return {best_.routes, iterations_};
  }

 private:
  std::vector<Solution> generatePopulation() {
    std::vector<Solution> population;
    if (populations_++ == 0 && !options_.start.empty())
      population.push_back(refine(options_.start));
    while (!isOver_ && population.size() < kScatterPopulation) {
      population.push_back(refine(construct(instance_, options_.generator, random_)));
    }
    return population;
  }

  // False when no child got into the reference set, which then needs a new population.
  bool combineNewPairs() {
    bool hasChanged = false;
    for (const auto& [x, y] : referenceSet_.takeNewPairs()) {
      if (isOver_) break;
      if (!combine(x, y)) continue;
      hasChanged = true;
      show();
    }
    return hasChanged;
  }

  // True when the child gets into the reference set.
  bool combine(const Routes& x, const Routes& y) {
    const bool isRecorded = options_.onCombination != nullptr;
    Combination record{++combinations_, x, y, static_cast<int>(referenceSet_.members().size())};
    const Routes joined = combineSolutions(instance_, x, y, random_, &record.crossovers);
    const Solution child = refine(joined, isRecorded ? &record.repair : nullptr);
    const bool isAdmitted = referenceSet_.offer(child, ReferenceSet::Origin::Combination);
    record.child = child.routes;
    record.isAdmitted = isAdmitted;
    if (isRecorded) options_.onCombination(std::move(record));
    return isAdmitted;
  }

  Solution refine(const Routes& routes, MoveLog* log = nullptr) {
    Solution solution = certify(instance_, localSearch_.improve(routes, log), "scatter");
    if (iterations_++ == 0 || solution.betterThan(best_)) {
      best_ = solution;
      control_.onImprovement(best_.routes);
    }
    isOver_ = control_.spent(iterations_) >= 1;
    return solution;
  }

  void show() const {
    if (!options_.onReferenceSet) return;
    options_.onReferenceSet(
        {referenceSet_.members(), referenceSet_.matrix(), populations_, rounds_});
  }

  const Instance& instance_;
  const ScatterOptions& options_;
  Random random_;
  const SearchControl& control_;
  const LocalSearch localSearch_{instance_};
  ReferenceSet referenceSet_{instance_};
  Solution best_;
  std::uint64_t iterations_ = 0;
  int populations_ = 0;
  int rounds_ = 0;
  int combinations_ = 0;
  bool isOver_ = false;
};

}  // namespace

SearchResult scatterSearch(const Instance& instance, const ScatterOptions& options, Random random,
                           const SearchControl& control) {
  return ScatterRun(instance, options, random, control).run();
}

}  // namespace toplab
