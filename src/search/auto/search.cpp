#include "search/auto/search.hpp"

#include "search/auto/evolution.hpp"

namespace toplab::annealing {
namespace {

// The most of the allowance that goes to the required points alone.
constexpr double kServingShare = 0.4;

// A required point outweighs all scores, so an anneal that is hot enough for scores is frozen for
// those. They get a search of their own, in which each is worth 1 and nothing else counts.
void serveRequired(const Network& whole, Evolution& evolution, Random random,
                   const SearchControl& control) {
  std::vector<int> points;
  for (int node = 0; node < whole.customers(); ++node) {
    if (whole.isRequired(node) || whole.hasGaps()) points.push_back(whole.pointOf(node));
  }
  const Network network(whole.instance(), std::move(points), Aim::Required);
  const std::uint64_t before = evolution.iterations();
  const auto spent = [&](std::uint64_t done) {
    return std::min(1.0, control.spent(before + done) / kServingShare);
  };
  const SearchControl part{spent, control.onImprovement};
  Evolution serving(network, evolution.best(), random, part);
  serving.buildFirstSolution();
  serving.run();
  evolution.takeOver(serving);
}

}  // namespace

SearchResult search(const Instance& instance, std::vector<int> points, Solution start,
                    Random random, const SearchControl& control) {
  if (points.empty()) return {std::move(start.routes)};
  const Network network(instance, std::move(points));
  Evolution evolution(network, std::move(start), random, control);
  evolution.buildFirstSolution();
  if (evolution.missing() > 0 && !evolution.isOver()) {
    serveRequired(network, evolution, Random(random.bits()), control);
    evolution.buildFirstSolution();
  }
  evolution.run();
  return {evolution.best().routes, evolution.iterations()};
}

}  // namespace toplab::annealing
