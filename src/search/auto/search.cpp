#include "search/auto/search.hpp"

#include "search/auto/evolution.hpp"
#include "search/large/patchwork.hpp"

namespace toplab::annealing {
namespace {

// The most of the allowance that goes to the required points alone.
constexpr double kServingShare = 0.4;

// A required point outweighs all scores, so an anneal that is hot enough for scores is frozen for
// those. They get a search of their own, in which each is worth 1 and nothing else counts.
void serveRequired(const Network& whole, SearchState& state, Random random,
                   const SearchControl& control) {
  std::vector<int> points;
  for (int node = 0; node < whole.customers(); ++node) {
    if (whole.isRequired(node) || whole.hasGaps()) points.push_back(whole.pointOf(node));
  }
  const Network network(whole.instance(), std::move(points), Aim::Required);
  const std::uint64_t before = state.iterations();
  const auto spent = [&](std::uint64_t done) {
    return std::min(1.0, control.spent(before + done) / kServingShare);
  };
  const SearchControl part{spent, control.onImprovement};
  SearchState serving(network, state.best(), random, part);
  serving.buildFirstSolution();
  Evolution(serving).run();
  state.takeOver(serving);
}

}  // namespace

SearchResult search(const Instance& instance, std::vector<int> points, Solution start,
                    Random random, const SearchControl& control, Shift* shift) {
  if (points.empty()) return {std::move(start.routes)};
  const Network network(instance, std::move(points));
  SearchState state(network, std::move(start), random, control);
  state.buildFirstSolution();
  if (state.missing() > 0 && !state.isOver()) {
    serveRequired(network, state, Random(random.bits()), control);
    state.buildFirstSolution();
  }
  const Shift given = shift ? std::exchange(*shift, {}) : Shift();
  // While required points are missed, the search must try for them as well.
  if (!network.isLarge() || state.missing() > 0) {
    Evolution(state).run();
  } else if (shift) {
    shift->findings = Patchwork(state, given).run(state.hasStart());
  } else {
    for (bool continues = state.hasStart(); !state.isOver(); continues = true) {
      Patchwork(state, given).run(continues);
    }
  }
  if (state.isComplete()) state.shorten();
  return {state.best().routes, state.iterations()};
}

}  // namespace toplab::annealing
