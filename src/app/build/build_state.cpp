#include "app/build/build_state.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "app/playback/narration.hpp"
#include "app/views/solution_summary.hpp"
#include "io/document/document.hpp"
#include "jobs/population/population_document.hpp"

namespace toplab {
namespace {

// A hidden tab gets no frames, and should go on from where it was.
constexpr double kLongestPlaybackTick = 0.5;

}  // namespace

BuildState::BuildState(Workspace& workspace)
    : runner(workspace.host.executor(), workspace.notices),
      trial(workspace.host.executor(), workspace.notices),
      animation(workspace),
      workspace_(workspace),
      recorder_(workspace.host.executor(), workspace.notices),
      unimproved_(workspace.host.executor(), workspace.notices) {}

bool BuildState::isBusy() const {
  return runner.job().isRunning() || recorder_.isRunning() || unimproved_.job().isRunning() ||
         trial.isRunning() || animation.isRunning();
}

PopulationRequest BuildState::unimprovedRequest() const {
  PopulationRequest alone = request();
  alone.method.improve = false;
  return alone;
}

std::vector<RecordTask> BuildState::wantedRecordings() const {
  if (!isWatching()) return {};
  if (!settings.isRace) return {{workspace_.instance(), settings.method, settings.seed}};
  std::vector<RecordTask> lanes;
  for (const HeuristicInfo& info : heuristics()) {
    if (info.isFromPaper)
      lanes.push_back({workspace_.instance(), withHeuristic(settings.method, info.heuristic)});
  }
  if (settings.method.isRule()) lanes.push_back({workspace_.instance(), settings.method});
  for (RecordTask& lane : lanes) {
    lane.method.improve = lane.method.scatter = false;
    lane.seed = settings.seed;
  }
  return lanes;
}

void BuildState::update(bool isShown) {
  runner.keepOnly(workspace_.instance());
  unimproved_.keepOnly(workspace_.instance());
  if (settings.step < 0 || (!settings.isRace && !settings.method.isTraced())) settings.step = -1;
  if (!isShown || settings.step < 0) isPlaying_ = false;
  // Recording comes first, so that it does not wait behind a long search.
  if (!recorder_.follow(isShown ? wantedRecordings() : std::vector<RecordTask>{})) stopWatching();
  if (isShown) runner.follow(request());
  if (isShown && settings.method.improve && finishedSolution())
    unimproved_.follow(unimprovedRequest());
  followRule(isShown);
  if (!hasCurrentReplays()) return;
  if (settings.step >= 0) setStep(shownStep());
  if (isPlaying_) advance();
  recorder_.seek(shownStep());
}

void BuildState::followRule(bool isShown) {
  const Method& method = settings.method;
  if (method.isRule()) {
    draft.follow(method);
    workspace_.rules.inHand = method;
  }
  method.isRule() && isShown ? trial.follow(workspace_.instance(), method) : trial.pause();
}

void BuildState::advance() {
  const double now = workspace_.host.now();
  stepsDue_ +=
      stepsPerSecond * std::min(now - std::exchange(advancedAt_, now), kLongestPlaybackTick);
  const int steps = static_cast<int>(stepsDue_);
  stepsDue_ -= steps;
  setStep(shownStep() + steps);
  isPlaying_ = shownStep() < lastStep();
}

int BuildState::keptStep() const {
  return replays().size() == 1 ? replays().front().keptStep() : lastStep();
}

void BuildState::setStep(int step) {
  const bool isInSearch = !replays().empty() && step > keptStep();
  settings.step = isInSearch ? std::min(keptStep() + 1, lastStep()) : step;
  settings.searchStep = isInSearch && step < lastStep() ? step - keptStep() : 0;
}

int BuildState::shownStep() const {
  if (replays().empty()) return std::max(settings.step, 0);
  if (settings.step >= 0 && settings.step <= keptStep()) return settings.step;
  const bool isInSearch = settings.step >= 0 && settings.searchStep > 0;
  return isInSearch ? keptStep() + std::min(settings.searchStep, lastStep() - keptStep())
                    : lastStep();
}

Solution BuildState::solutionAtStep() const {
  const Replay& replay = replays().front();
  const Solution* searched = replay.phase() == Phase::Searched ? finishedSolution() : nullptr;
  return searched ? *searched : replay.solutionSoFar();
}

void BuildState::watch() {
  goTo(0);
  if (!workspace_.host.prefersReducedMotion()) playOrPause();
}

void BuildState::stopWatching() {
  settings.step = -1;
  settings.searchStep = 0;
  settings.isRace = isPlaying_ = false;
}

void BuildState::goTo(int step) {
  setStep(std::max(step, 0));
  // The end may be that of a run which is still to be recorded.
  if (step >= kLastStep) settings.step = kLastStep;
  isPlaying_ = false;
}

void BuildState::playOrPause() {
  isPlaying_ = !isPlaying_;
  if (isPlaying_ && shownStep() == lastStep()) setStep(0);
  advancedAt_ = workspace_.host.now();
  stepsDue_ = 0;
}

const Solution* BuildState::shownSolution() const {
  const auto& result = runner.result();
  const bool isCurrent = result && result->request.instance == workspace_.instance();
  return isCurrent ? &result->solutions.front() : nullptr;
}

const Solution* BuildState::finishedSolution() const {
  return runner.result() && runner.result()->request == request() ? shownSolution() : nullptr;
}

const Solution* BuildState::unimprovedSolution() const {
  const std::vector<Solution>* known = unimproved_.knownSolutions(unimprovedRequest());
  return known && settings.method.improve && finishedSolution() ? &known->front() : nullptr;
}

std::string BuildState::sentence() const {
  if (replays().empty()) return "Recording the run…";
  return replays().size() > 1 ? raceSentence(replays())
                              : stepSentence(replays().front(), finishedSolution());
}

Json BuildState::document() const {
  if (replays().size() > 1) {
    std::vector<Solution> solutions;
    for (const Replay& lane : replays()) solutions.push_back(lane.solution());
    return makeDocument(*workspace_.instance(), solutions);
  }
  return shownSolution() ? populationDocument(*runner.result())
                         : makeDocument(*workspace_.instance());
}

std::string BuildState::summary() const {
  if (!replays().empty()) {
    const std::string what = settings.isRace ? "Race" : methodName(replays().front().method());
    return fmt::format("{}, step {} of {}. {}", what, shownStep(), lastStep(), sentence());
  }
  const Solution* solution = shownSolution();
  if (!solution) return "No routes yet.";
  return methodName(runner.result()->request.method) + ". " +
         solutionSummary(workspace_, *solution);
}

}  // namespace toplab
