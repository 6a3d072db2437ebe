#pragma once

#include "app/population/point_count_steps.hpp"
#include "app/views/following_job.hpp"
#include "app/views/view_state.hpp"
#include "app/workspace/workspace.hpp"
#include "jobs/population/population_overview.hpp"

namespace toplab {

enum class Ordering { Run, Score, Similarity };
enum class PopulationPicture { All, Matrix, Map, Chart };

/// Two runs, or one when they are equal, or none when they are -1.
struct RunPair {
  int first = -1;
  int second = -1;

  bool isEmpty() const { return first < 0; }
  bool isPair() const { return first != second; }
  bool operator==(const RunPair&) const = default;
};

struct PopulationSettings {
  Method method;
  std::uint64_t seed = 1;
  int runs = 51;
  Measure measure = Measure::Difference;
  Ordering ordering = Ordering::Run;
  PopulationPicture picture = PopulationPicture::All;
  RunPair selected;
  /// The step of the selected pair's PointCount calculation, from 0, or -1 for all of it at once.
  /// One beyond the end is taken as the last.
  int pointCountStep = -1;

  bool operator==(const PopulationSettings&) const = default;
};

/// The Population view: many runs of one heuristic, and how they differ.
class PopulationState : public ViewState {
 public:
  explicit PopulationState(Workspace& workspace);

  void update(bool isShown) override;
  bool isBusy() const override { return runner.job().isRunning() || overviewTask_.isRunning(); }
  const Solution* shownSolution() const override;
  Json document() const override;
  std::string summary() const override;

  PopulationRequest request() const;
  /// Null until a population of the current instance and its overview are there.
  std::shared_ptr<const Population> population() const;
  const PopulationOverview& overview() const { return overview_; }
  /// The runs in the chosen order.
  std::vector<int> order() const;
  /// The selection, if it lies within the population.
  RunPair selected() const;
  /// The calculation for the selected pair, if there is one, at the chosen step.
  std::optional<PointCountStep> pointCountStep() const;

  PopulationSettings settings;
  FollowingJob runner;

 private:
  void clampPointCountStep();

  Workspace& workspace_;
  TaskGroup overviewTask_;
  std::shared_ptr<const Population> awaitingOverview_;
  std::shared_ptr<const Population> shown_;
  PopulationOverview overview_;
};

}  // namespace toplab
