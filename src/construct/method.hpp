#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace toplab {

/// The numbers select each heuristic's random stream, so they never change.
enum class Heuristic {
  Random = 1,
  NearestNeighbour = 2,
  Mixed = 3,
  GraspCardinality = 4,
  GraspThreshold = 5,
  BestRatioInsertion = 6,
};

/// When h1 to h3 close a route.
enum class Closing { AtFirstMisfit, WhenNothingFits };
/// Which m routes of the pool make the solution.
enum class Keeping { Best, First };
/// What h4 and h5 divide a candidate's score by.
enum class Greedy { ViaEnd, AddedLength, Step };

/// A heuristic with its parameters. The defaults follow the paper.
struct Method {
  Heuristic heuristic = Heuristic::NearestNeighbour;
  Closing closing = Closing::AtFirstMisfit;
  Keeping keeping = Keeping::Best;
  double nearestProbability = 0.5;  ///< h3
  int listSize = 5;                 ///< h4's and h6's p
  std::optional<double> alpha;      ///< h5; drawn anew at each step when absent
  Greedy greedy = Greedy::ViaEnd;
  bool improve = false;  ///< Follow the heuristic with local search.
  bool scatter = false;  ///< Let it generate a scatter search's population, which includes that.

  bool isGrasp() const {
    return heuristic == Heuristic::GraspCardinality || heuristic == Heuristic::GraspThreshold;
  }
  /// Whether it appends points to a pool of routes, as the paper's five do.
  bool usesPool() const { return heuristic != Heuristic::BestRatioInsertion; }
  bool operator==(const Method&) const = default;
};

struct HeuristicInfo {
  Heuristic heuristic;
  const char* id;       ///< "h2"
  const char* name;     ///< "Nearest neighbour (H2)"
  const char* summary;  ///< One sentence on what it does.
  bool isFromPaper;
};

std::span<const HeuristicInfo> heuristics();
const HeuristicInfo& infoOf(Heuristic heuristic);

/// The method with another heuristic. H4's p and H6's are different things, so neither passes on.
Method withHeuristic(Method method, Heuristic heuristic);

/// The method as users type it, with only the parameters that matter and differ from their
/// defaults: "h2", "h4:p=30", "h5:alpha=0.8:greedy=added+improve", "h2+scatter".
std::string methodId(const Method& method);
/// The method as users read it: "GRASP, cardinality (H4), p = 30".
std::string methodName(const Method& method);
/// The reverse of methodId. Throws InputError on an unknown or out-of-range part.
Method parseMethod(std::string_view id);

}  // namespace toplab
