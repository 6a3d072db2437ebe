#pragma once

#include "app/playback/search_replay.hpp"
#include "construct/step_detail.hpp"
#include "jobs/record_run.hpp"

namespace toplab {

/// A playback has one step of each phase, except that it has one for every decision, and those of
/// its SearchReplay while Searching. Searched comes only for a method that goes on to local or
/// scatter search. A heuristic that inserts has no pool, and so no Pooled.
enum class Phase { Ready, Deciding, Pooled, Kept, Searching, Searched };

/// A recorded run, and the step of it that is shown.
class Replay {
 public:
  Replay(RecordTask task, Recording recording);

  const Instance& instance() const { return *task_.instance; }
  const InstancePtr& sharedInstance() const { return task_.instance; }
  const Method& method() const { return task_.method; }
  const Routes& pool() const { return recording_.trace.pool; }
  const std::vector<double>& poolScores() const { return poolScores_; }
  const std::vector<int>& kept() const { return recording_.trace.kept; }
  const Solution& solution() const { return recording_.solution; }
  /// The step that ends the heuristic.
  int keptStep() const { return decisions() + (inserts() ? 1 : 2); }
  int lastStep() const;
  /// Whether it inserts into all routes at once. Its pool is its routes.
  bool inserts() const { return !method().usesPool(); }

  /// Goes to the nearest step that there is.
  void seek(int step);
  int step() const { return step_; }
  Phase phase() const;
  /// Meaningful while the phase is Deciding.
  const StepDetail& decision() const { return decision_; }
  /// At the shown step while the phase is Searching.
  const SearchReplay& search() const { return search_; }
  /// How many routes of the pool are complete, this step included.
  int closedRoutes() const;
  /// The score of the route that is still open after this step.
  double openScore() const;
  /// Those of a heuristic that inserts, after this step.
  Routes routesSoFar() const;
  /// For a timeline: the open route alone, or else all the routes as they stand.
  Solution solutionSoFar() const;
  /// What the solution would score if the run stopped after this step.
  double scoreSoFar() const;

 private:
  int decisions() const { return static_cast<int>(recording_.trace.steps.size()); }

  RecordTask task_;
  Recording recording_;
  SearchReplay search_;
  std::vector<double> poolScores_;
  int step_ = 0;
  StepDetail decision_;
};

}  // namespace toplab
