#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "model/solution.hpp"

namespace toplab {

/// A point that fits, with its greedy value.
struct Candidate {
  int point = 0;
  double value = 0;
};

/// How a point was chosen.
enum class Rule {
  Uniform,
  Nearest,
  BestFew,
  AboveThreshold,
  Planned,      ///< The next stop of the plan that serves the required points.
  ShortestWay,  ///< h6: nothing fits by itself, so an unused vehicle takes several points at once.
};

/// What a heuristic answers when asked for the next point.
struct Choice {
  int point = -1;  ///< -1 when there is nothing to choose from.
  Rule rule = Rule::Uniform;
  std::optional<double>
      coin;              ///< h3: the nearest point is taken when this is below the probability.
  double alpha = 0;      ///< h5
  double threshold = 0;  ///< h4 and h5: the lowest value that the restricted list admits.
};

enum class Outcome { Appended, ClosedByMisfit, ClosedAsNothingFits, ClosedAsAllVisited };

/// One decision of a heuristic, with the state in which it was taken.
struct Step {
  int route = 0;              ///< The open route's place in the pool.
  int from = 0;               ///< Its last point, or the start.
  double lengthSoFar = 0;     ///< From the start to `from`.
  double lengthWithPick = 0;  ///< From the start through the pick to the end.
  Choice choice;
  Outcome outcome = Outcome::Appended;
  /// The lists below are filled only for the steps that Trace::wantsDetail asks for.
  std::vector<int> inReach;           ///< Unvisited points that fit.
  std::vector<Candidate> candidates;  ///< h4 and h5, in file order.
  /// The list that the pick was drawn from. h6 always gives it, since its ties hang on last bits.
  std::vector<Candidate> restricted;
  Route way;  ///< For Rule::ShortestWay.

  static auto fields(auto& s) {
    return std::tie(s.route, s.from, s.lengthSoFar, s.lengthWithPick, s.choice, s.outcome,
                    s.inReach, s.candidates, s.restricted, s.way);
  }
};

/// The record of one run, from which the page replays it.
struct Trace {
  /// The lists of all steps together grow with the square of the points, so a caller can choose.
  std::function<bool(int step)> wantsDetail = [](int) { return true; };
  std::vector<Step> steps;
  Routes pool;
  std::vector<int> kept;  ///< The places in the pool of the solution's routes, in its order.
};

}  // namespace toplab
