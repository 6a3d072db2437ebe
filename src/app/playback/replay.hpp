#pragma once

#include <cstdint>

#include "construct/step_detail.hpp"

namespace toplab {

/// The first run of a heuristic, without any search that follows it, and without the steps' lists.
struct Recording {
  Trace trace;
  Solution solution;

  static auto fields(auto& r) {
    return std::tie(r.trace.steps, r.trace.pool, r.trace.kept, r.solution);
  }
};

struct RecordTask {
  InstancePtr instance;
  Method method;
  std::uint64_t seed = 1;

  using Result = Recording;
  static auto fields(auto& t) { return std::tie(t.instance, t.method, t.seed); }
  Result run() const;
  bool operator==(const RecordTask&) const = default;
};

/// A playback has one step of each phase, except that it has one for every decision, and that
/// Searched comes only for a method that goes on to local or scatter search. A rule that inserts
/// has no pool, and so no Pooled.
enum class Phase { Ready, Deciding, Pooled, Kept, Searched };

/// A recorded run, and the step of it that is shown.
class Replay {
 public:
  Replay(RecordTask task, Recording recording);

  const Instance& instance() const { return *task_.instance; }
  const Method& method() const { return task_.method; }
  const Routes& pool() const { return recording_.trace.pool; }
  const std::vector<double>& poolScores() const { return poolScores_; }
  const std::vector<int>& kept() const { return recording_.trace.kept; }
  const Solution& solution() const { return recording_.solution; }
  int lastStep() const;
  /// Whether it is a rule that inserts into all routes at once. Its pool is its routes.
  bool inserts() const { return !method().usesPool(); }

  /// Goes to the nearest step that there is.
  void seek(int step);
  Phase phase() const;
  /// Meaningful while the phase is Deciding.
  const StepDetail& decision() const { return decision_; }
  /// How many routes of the pool are complete, this step included.
  int closedRoutes() const;
  /// The score of the route that is still open after this step.
  double openScore() const;
  /// Those of a rule that inserts, after this step.
  Routes routesSoFar() const;
  /// For a timeline: the open route alone, or else all the routes as they stand.
  Solution solutionSoFar() const;
  /// What the solution would score if the run stopped after this step.
  double scoreSoFar() const;

 private:
  int decisions() const { return static_cast<int>(recording_.trace.steps.size()); }

  RecordTask task_;
  Recording recording_;
  std::vector<double> poolScores_;
  int step_ = 0;
  StepDetail decision_;
};

}  // namespace toplab
