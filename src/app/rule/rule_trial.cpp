#include "app/rule/rule_trial.hpp"

#include <fmt/core.h>

#include <utility>

#include "app/rule/rule_choices.hpp"
#include "construct/step_detail.hpp"
#include "jobs/run_method.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

struct TrialTask {
  InstancePtr instance;
  Method method;

  using Result = TrialResult;
  using Progress = int;  // None is posted, but the reporter tells when to stop.
  static auto fields(auto& t) { return std::tie(t.instance, t.method); }

  Result run(const Reporter<Progress>& reporter) const {
    const int runs = drawsNothing(method) ? 1 : kTrialRuns;
    Result result;
    for (int number = 0; number < runs && !reporter.isCancelled(); ++number) {
      const Solution solution = runMethod(*instance, method, 1, number);
      result.mean += solution.valid() ? solution.score : 0;
      result.invalidRuns += solution.valid() ? 0 : kTrialRuns / runs;
    }
    result.mean /= runs;
    return result;
  }
};

struct FirstValuesTask {
  InstancePtr instance;
  Method rule;

  using Result = std::vector<Candidate>;
  static auto fields(auto& t) { return std::tie(t.instance, t.rule); }
  Result run() const { return firstCandidates(*instance, rule); }
};

}  // namespace

void RuleTrial::follow(const InstancePtr& instance, Method rule) {
  reportFailure();
  if (instance != instance_) {
    instance_ = instance;
    rule_.reset();
    ofRule_.reset();
    firstValues_.clear();
    ofHeuristics_.assign(heuristics().size(), std::nullopt);
    rivalTasks_.cancel();
    areRivalsStarted_ = false;
    waitsToBeAsked_ = instance->reachable().size() > kMostPointsOfUnaskedTrial;
  }
  rule.improve = rule.scatter = false;
  rule.name.clear();
  if (rule != rule_) {
    rule_ = rule;
    awaitsResults_ = true;
    ruleTasks_.cancel();
    ruleTasks_.submit(FirstValuesTask{instance, rule},
                      [this](std::vector<Candidate> values) { firstValues_ = std::move(values); });
    if (waitsToBeAsked_) return;
    ruleTasks_.submit(TrialTask{instance, rule}, [this](TrialResult result) { ofRule_ = result; });
  }
  if (!waitsToBeAsked_ && !std::exchange(areRivalsStarted_, true)) startRivals();
}

void RuleTrial::ask() {
  waitsToBeAsked_ = false;
  rule_.reset();
}

void RuleTrial::startRivals() {
  awaitsResults_ = true;
  for (size_t index = 0; index < ofHeuristics_.size(); ++index) {
    if (ofHeuristics_[index]) continue;
    rivalTasks_.submit(TrialTask{instance_, {heuristics()[index].heuristic}},
                       [this, index](TrialResult result) { ofHeuristics_[index] = result; });
  }
}

void RuleTrial::reportFailure() {
  if (isRunning() || !std::exchange(awaitsResults_, false)) return;
  if (!ruleTasks_.failure().empty()) ofRule_.reset();
  for (const TaskGroup* tasks : {&ruleTasks_, &rivalTasks_}) {
    if (!tasks->failure().empty()) notices_.fail(tasks->failure());
  }
}

void RuleTrial::pause() {
  if (ruleTasks_.isRunning()) rule_.reset();
  if (rivalTasks_.isRunning()) areRivalsStarted_ = false;
  ruleTasks_.cancel();
  rivalTasks_.cancel();
}

bool RuleTrial::isComplete() const {
  return ofRule_ &&
         std::ranges::all_of(ofHeuristics_, [](const auto& each) { return each.has_value(); });
}

std::vector<Heuristic> RuleTrial::beaten() const {
  std::vector<Heuristic> beaten;
  for (size_t index = 0; index < ofHeuristics_.size(); ++index) {
    // The same scores, summed or not, may differ in their last bits.
    if (ofRule_->mean > ofHeuristics_[index]->mean * (1 + 1e-12))
      beaten.push_back(heuristics()[index].heuristic);
  }
  return beaten;
}

std::string RuleTrial::verdict() const {
  if (!isComplete()) return "Running…";
  std::vector<std::string> names;
  for (const Heuristic heuristic : beaten()) names.push_back(methodLabel({heuristic}));
  if (names.empty()) return "It beats none of them yet.";
  if (names.size() == ofHeuristics_.size()) return "It beats them all.";
  return fmt::format("It beats {}.", spokenList(names));
}

}  // namespace toplab
