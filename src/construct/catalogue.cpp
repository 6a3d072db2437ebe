#include <algorithm>
#include <array>
#include <stdexcept>

#include "construct/grasp_rules.hpp"
#include "construct/method.hpp"
#include "construct/simple_rules.hpp"

namespace toplab {
namespace {

constexpr std::array kCatalogue{
    HeuristicInfo{Heuristic::Random, "h1", "Random (H1)",
                  "Goes to any unvisited point, and closes the route at the first that does not "
                  "fit.",
                  true, "close keep", chooseAtRandom},
    HeuristicInfo{Heuristic::NearestNeighbour, "h2", "Nearest neighbour (H2)",
                  "Starts at a random point, then always goes to the nearest unvisited one.", true,
                  "close keep", chooseNearest},
    HeuristicInfo{Heuristic::Mixed, "h3", "Mixed (H3)",
                  "Tosses a coin at each step: the nearest point, or a random one.", true,
                  "probability close keep", chooseByCoin},
    HeuristicInfo{Heuristic::GraspCardinality, "h4", "GRASP, cardinality (H4)",
                  "Ranks points by score per distance, and picks one of the best p at random.",
                  true, "p greedy keep g", chooseAmongBestFew},
    HeuristicInfo{Heuristic::GraspThreshold, "h5", "GRASP, threshold (H5)",
                  "Values points by score per distance, and picks at random among those above a "
                  "threshold.",
                  true, "alpha greedy keep g", chooseAboveThreshold},
    HeuristicInfo{Heuristic::BestRatioInsertion, "h6", "Best-ratio insertion (H6)",
                  "Inserts a point with much score per detour at its cheapest place in any route.",
                  false, "p g"},

    HeuristicInfo{Heuristic::Automatic, "auto", "Automatic",
                  "The strongest search, with nothing to tune.", false},
    HeuristicInfo{Heuristic::Exact, "exact", "Exact",
                  "Proves the optimum, or how far from it the routes can be at most.", false},
    HeuristicInfo{Heuristic::LocalSearch, "improve", "Local search",
                  "Makes small changes to a solution until none helps.", false},
};

constexpr HeuristicInfo kScatterSearch{Heuristic::NearestNeighbour, "scatter", "Scatter search",
                                       "The next step that Alkhazaleh et al. propose: combines "
                                       "good solutions with very different ones.",
                                       false};

}  // namespace

std::span<const HeuristicInfo> catalogue() { return kCatalogue; }

std::span<const HeuristicInfo> heuristics() {
  return {kCatalogue.data(), &infoOf(Heuristic::Automatic)};
}

const HeuristicInfo& infoOf(Heuristic heuristic) {
  for (const HeuristicInfo& info : kCatalogue) {
    if (info.heuristic == heuristic) return info;
  }
  throw std::out_of_range("the catalogue has no such method");
}

const HeuristicInfo& infoOf(const Method& method) {
  return method.scatter ? kScatterSearch : infoOf(method.heuristic);
}

}  // namespace toplab
