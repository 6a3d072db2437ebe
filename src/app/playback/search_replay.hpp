#pragma once

#include "app/playback/move_detail.hpp"
#include "search/scatter.hpp"

namespace toplab {

/// Local search has only Moving, once for each move. A combination of scatter search has Crossing
/// for each route, and then Moving for its repair.
enum class SearchPhase { Parents, Crossing, Moving, Child };

/// The recorded search that follows a heuristic, and the step of it that is shown.
class SearchReplay {
 public:
  SearchReplay(InstancePtr instance, MoveLog moves, std::optional<Combination> combination);

  const Instance& instance() const { return *instance_; }
  /// Null for local search alone.
  const Combination* combination() const { return combination_ ? &*combination_ : nullptr; }
  const MoveLog& log() const { return combination_ ? combination_->repair : moves_; }
  int steps() const;

  /// From 1 to steps().
  void seek(int step);
  SearchPhase phase() const;
  /// The routes after this step. A child's need not be valid until it is repaired.
  const Solution& solution() const { return solution_; }
  /// While Crossing, the child's route that is being joined.
  int crossedRoute() const { return crossed_[step_ - 2]; }
  /// These are meaningful while Moving. Moves count from 1.
  int moveNumber() const { return step_ - stepsBeforeMoves(); }
  const MoveDetail& move() const { return move_; }
  const Solution& beforeMove() const { return before_; }

 private:
  int stepsBeforeMoves() const { return combination_ ? 1 + static_cast<int>(crossed_.size()) : 0; }
  const Routes& routesAfter(int moves);

  InstancePtr instance_;
  MoveLog moves_;
  std::optional<Combination> combination_;
  std::vector<int> crossed_;  // The child's routes that are not empty.
  int step_ = 0;
  Routes routes_;
  int applied_ = 0;
  Solution before_, solution_;
  MoveDetail move_;
};

}  // namespace toplab
