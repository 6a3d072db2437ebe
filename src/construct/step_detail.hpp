#pragma once

#include "construct/method.hpp"
#include "construct/trace.hpp"
#include "model/instance.hpp"

namespace toplab {

/// A step with its lists, and what else the heuristic saw then.
struct StepDetail : Step {
  Route open;           ///< The open route before this step.
  int unvisited = 0;    ///< How many points were in no route yet.
  int nearest = -1;     ///< h2 and h3: what the nearest-point rule answers, even against the coin.
  int equallyNear = 0;  ///< How many other points it passed over at the same distance.
};

/// Restores the state in which a step was taken, and lets the heuristic's own rules fill the lists
/// again. That is one step's work, so a long run can be recorded without detail and still be shown
/// at any step at once.
StepDetail detailOfStep(const Instance& instance, const Method& method, const Trace& trace,
                        int index);

}  // namespace toplab
