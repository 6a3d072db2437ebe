#pragma once

#include "construct/method.hpp"
#include "construct/trace.hpp"
#include "model/instance.hpp"

namespace toplab {

/// A step with its lists, and what else the heuristic saw then.
struct StepDetail : Step {
  Route open;           ///< The open route before this step.
  int unvisited = 0;    ///< How many points were in no route yet.
  int eligible = 0;     ///< h1 to h3: how many of them they choose from.
  int nearest = -1;     ///< h2 and h3: what the nearest-point rule answers, even against the coin.
  int equallyNear = 0;  ///< How many other points it passed over at the same distance.
  double wait = 0;      ///< At the pick.
  std::string working;  ///< A rule's formula with the pick's numbers in it.
  int to = -1;          ///< An insertion's next stop.

  /// The pick's, when there are candidates.
  double value() const;
};

/// Restores the state in which a step was taken, and lets the heuristic's own rules fill the lists
/// again. That is one step's work, so a long run can be recorded without detail and still be shown
/// at any step at once.
StepDetail detailOfStep(const Instance& instance, const Method& method, const Trace& trace,
                        int index);

/// The points that fit at a rule's first step, with their values.
std::vector<Candidate> firstCandidates(const Instance& instance, const Method& rule);

}  // namespace toplab
