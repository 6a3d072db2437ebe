#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace toplab {

/// The numbers select each heuristic's random stream, so they never change.
enum class Heuristic {
  Random = 1,
  NearestNeighbour = 2,
  Mixed = 3,
  GraspCardinality = 4,
  GraspThreshold = 5,
  BestRatioInsertion = 6,
  // The searches. New heuristics take the numbers before them.
  Automatic = 1001,
  Exact = 1002,
  LocalSearch = 1003,
};

/// When h1 to h3 close a route.
enum class Closing { AtFirstMisfit, WhenNothingFits };
/// Which m routes of the pool make the solution.
enum class Keeping { Best, First };
/// What h4 and h5 divide a candidate's score by.
enum class Greedy { ViaEnd, AddedLength, Step };

/// The usual effort of "+scatter": how many solutions it generates or combines, and improves.
inline constexpr int kScatterIterations = 300;
/// That of a run of auto, outside of `solve`.
inline constexpr int kAutomaticIterations = 10'000;
inline constexpr int kMaxRunIterations = 1'000'000'000;
inline constexpr size_t kLongestRuleName = 40;

/// A heuristic or a search, with its parameters. The defaults follow the paper.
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
  int iterations = 0;    ///< The effort of a run of auto or scatter search, or 0 for the usual.
  std::string formula;   ///< The user's greedy value for h4, h5 or h6, which makes it a rule.
  double k = 1;          ///< The formula's constant.
  std::string name;      ///< What the user calls the rule.

  bool isGrasp() const {
    return heuristic == Heuristic::GraspCardinality || heuristic == Heuristic::GraspThreshold;
  }
  /// Whether it appends points to a pool of routes, as the paper's five do.
  bool usesPool() const;
  bool isRule() const { return !formula.empty() && takes("g"); }
  /// Whether a run fills a trace, and so can be played back.
  bool isTraced() const { return !isSearch(); }
  /// Whether it is auto, exact or improve, which construct nothing step by step.
  bool isSearch() const { return heuristic >= Heuristic::Automatic; }
  /// Whether it runs for as long as it is allowed to, on any number of workers.
  bool isAnytime() const { return heuristic == Heuristic::Automatic || scatter; }
  bool takes(std::string_view parameter) const;

  bool operator==(const Method&) const = default;
  static auto fields(auto& m) {
    return std::tie(m.heuristic, m.closing, m.keeping, m.nearestProbability, m.listSize, m.alpha,
                    m.greedy, m.improve, m.scatter, m.iterations, m.formula, m.k, m.name);
  }
};

struct Choice;
struct OpenRoute;

struct HeuristicInfo {
  Heuristic heuristic;
  const char* id;       ///< "h2"
  const char* name;     ///< "Nearest neighbour (H2)"
  const char* summary;  ///< One sentence on what it does.
  bool isFromPaper;
  std::string_view parameters{};  ///< Their keys, with spaces between.
  /// Picks the next point of the pool's open route. Null for a method that has no pool.
  Choice (*choose)(OpenRoute&) = nullptr;
};

/// Every method: the heuristics, and then the searches.
std::span<const HeuristicInfo> catalogue();
std::span<const HeuristicInfo> heuristics();
const HeuristicInfo& infoOf(Heuristic heuristic);
/// The same, but scatter search's own entry whichever heuristic it starts from.
const HeuristicInfo& infoOf(const Method& method);

/// The method with another heuristic. H4's p and H6's are different things, so neither passes on,
/// and nor does what belongs to a rule.
Method withHeuristic(Method method, Heuristic heuristic);
/// Nearest neighbour as a formula, for users to change.
Method startingRule();
/// How many iterations one run of auto or scatter search makes.
int iterationsOfRun(const Method& method);

/// The method as users type it, with only the parameters that matter and differ from their
/// defaults: "h2", "h4:p=30", "h5:alpha=0.8:g=(score / step)+improve", "auto:iterations=2000".
std::string methodId(const Method& method);
/// The same, but "scatter" for the paper's choice, "h2+scatter".
std::string searchId(const Method& method);
/// The method as users read it: "GRASP, cardinality (H4), p = 30", or a rule's name.
std::string methodName(const Method& method);
/// A few letters for a table or a legend: "H4 p=30". Two long formulas may have the same.
std::string methodLabel(const Method& method);
/// The reverse of methodId and searchId. Throws InputError on an unknown or out-of-range part.
Method parseMethod(std::string_view id);
/// "h2, h4:g=(max(a, b))" gives two ids, since a comma inside brackets belongs to a formula.
std::vector<std::string> splitMethods(std::string_view list);
/// Throws InputError on a formula or a name that parseMethod would refuse.
void requireWellFormed(const Method& method);

}  // namespace toplab
