#pragma once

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
  /// The step of the playback, from 0, or -1 for the finished routes. One beyond the end is
  /// taken as the last.
  int step = -1;
  bool isRace = false;  ///< The paper's five heuristics side by side, and the rule if it is one.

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
  int lastStep() const { return recorder_.lastStep(); }
  int shownStep() const;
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

  BuildSettings settings;
  double stepsPerSecond = 1;
  FollowingJob runner;
  /// These two are about the method while it is a rule.
  FormulaDraft draft;
  RuleTrial trial;

 private:
  std::vector<RecordTask> wantedRecordings() const;
  PopulationRequest unimprovedRequest() const;
  void followRule(bool isShown);
  void advance();

  Workspace& workspace_;
  Recorder recorder_;
  FollowingJob unimproved_;
  bool isPlaying_ = false;
  double advancedAt_ = 0;
  double stepsDue_ = 0;
};

}  // namespace toplab
