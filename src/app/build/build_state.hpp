#pragma once

#include "app/export/animation_export.hpp"
#include "app/playback/recorder.hpp"
#include "app/rule/formula_draft.hpp"
#include "app/rule/rule_trial.hpp"
#include "app/views/following_job.hpp"
#include "app/views/view_state.hpp"
#include "app/workspace/workspace.hpp"

namespace toplab {

/// As BuildSettings::step: the last, however many there turn out to be.
inline constexpr int kLastStep = 1'000'000;

struct BuildSettings {
  Method method;
  std::uint64_t seed = 1;
  /// The step of the playback, from 0, or -1 for the finished routes. One beyond the
  /// heuristic's own is taken as the last, unless `searchStep` is set.
  int step = -1;
  bool isRace = false;  ///< The paper's five heuristics side by side, and the rule if it is one.
  /// How far the playback is into the search that follows the heuristic, from 1. It is counted
  /// apart, so that a stored `step` at the search's result stays there however many moves it has.
  int searchStep = 0;

  bool operator==(const BuildSettings&) const = default;
};

/// The Build view: one run of one heuristic, its playback, and the race.
class BuildState : public ViewState {
 public:
  explicit BuildState(Workspace& workspace);

  void update(bool isShown) override;
  bool isBusy() const override;
  const Solution* shownSolution() const override;
  Json document() const override;
  std::string summary() const override;

  PopulationRequest request() const {
    return {workspace_.instance(), settings.method, settings.seed, 1};
  }

  bool isWatching() const { return settings.isRace || settings.step >= 0; }
  /// One replay, or the race's lanes, at the shown step. None until they are recorded.
  const std::vector<Replay>& replays() const { return recorder_.replays(); }
  /// Whether there are any, and they stem from the present settings.
  bool hasCurrentReplays() const { return !replays().empty() && !recorder_.isRunning(); }
  int lastStep() const { return recorder_.lastStep(); }
  int shownStep() const;
  /// The routes of the one replay, as a timeline shows them.
  Solution solutionAtStep() const;
  /// What happens in the shown step.
  std::string sentence() const;
  /// The result of the whole method, unless it is still being worked out.
  const Solution* finishedSolution() const;
  /// What local search started from, once both that and its result are there. Else null.
  const Solution* unimprovedSolution() const;

  /// Opens the playback at its start, and plays unless the user prefers reduced motion.
  void watch();
  void stopWatching();
  /// Pauses at a step, or the nearest that there is.
  void goTo(int step);
  /// At the end, it plays from the start.
  void playOrPause();
  bool isPlaying() const { return isPlaying_; }
  /// Saves the current replays as a GIF, at the speed of the playback.
  void exportAnimation() { animation.start(replays(), finishedSolution(), stepsPerSecond); }

  BuildSettings settings;
  double stepsPerSecond = 1;
  FollowingJob runner;
  /// These two are about the method while it is a rule.
  FormulaDraft draft;
  RuleTrial trial;
  AnimationExport animation;

 private:
  std::vector<RecordTask> wantedRecordings() const;
  PopulationRequest unimprovedRequest() const;
  void followRule(bool isShown);
  void advance();
  void setStep(int step);
  int keptStep() const;

  Workspace& workspace_;
  Recorder recorder_;
  FollowingJob unimproved_;
  bool isPlaying_ = false;
  double advancedAt_ = 0;
  double stepsDue_ = 0;
};

}  // namespace toplab
