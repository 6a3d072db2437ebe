#include "jobs/exercise/rule_scorer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "io/link/content.hpp"
#include "jobs/run_method.hpp"
#include "model/error.hpp"
#include "model/text.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

struct ScoreRulesTask {
  InstancePtr instance;
  std::vector<Method> methods;
  std::uint64_t seed;
  int runs;

  using Result = std::vector<RuleScore>;
  using Progress = int;
  static auto fields(auto& t) { return std::tie(t.instance, t.methods, t.seed, t.runs); }

  RuleScore scoreOf(const Method& method, const Reporter<Progress>& reporter) const {
    RuleScore score{.firstRun = evaluate(*instance, {}, methodId(method))};
    int failed = 0;
    for (int number = 0; number < runs && !reporter.isCancelled(); ++number) {
      try {
        Solution solution = runMethod(*instance, method, seed, number);
        if (number == 0) score.firstRun = solution;
        if (!solution.valid()) throw InputError(solution.violations.front());
        score.mean += solution.score;
      } catch (const InputError& error) {
        if (failed++ == 0) score.fault = error.what();
      }
    }
    score.mean /= runs;
    if (failed > 0)
      score.fault = fmt::format("{} of {} scored 0. {}", failed, counted(runs, "run"), score.fault);
    return score;
  }

  Result run(const Reporter<Progress>& reporter) const {
    Result scores;
    for (const Method& method : methods) {
      scores.push_back(scoreOf(method, reporter));
      reporter.post(1);
    }
    return scores;
  }
};

}  // namespace

double ScoringRequest::work() const {
  double total = 0;
  for (const InstancePtr& instance : instances) {
    for (const Method& method : methods) total += workOf(*instance, method, 1) * runs;
  }
  return total;
}

void RuleScorer::follow(ScoringRequest request) {
  if (request == request_) return;
  hold(std::move(request));
  resume();
}

void RuleScorer::hold(ScoringRequest request) {
  tasks_.cancel();
  if (request.seed != request_.seed || request.runs != request_.runs) scores_.clear();
  request_ = std::move(request);
  std::set<std::string> ids;
  for (const Method& method : request_.methods) ids.insert(methodId(method));
  const std::set<InstancePtr> instances(request_.instances.begin(), request_.instances.end());
  std::erase_if(scores_, [&](const auto& entry) {
    return !instances.contains(entry.first.first) || !ids.contains(entry.first.second);
  });
  missing_ = ids.size() * instances.size() - scores_.size();
}

void RuleScorer::resume() {
  tasks_.cancel();
  done_ = 0;
  total_ = static_cast<double>(missing_);
  std::set<std::pair<InstancePtr, std::string>> asked;
  for (const InstancePtr& instance : request_.instances) {
    std::vector<ScoreRulesTask> parts(2 * static_cast<size_t>(tasks_.width()),
                                      {instance, {}, request_.seed, request_.runs});
    size_t next = 0;
    for (const Method& method : request_.methods) {
      if (!find(method, instance) && asked.emplace(instance, methodId(method)).second)
        parts[next++ % parts.size()].methods.push_back(method);
    }
    for (const ScoreRulesTask& part : parts) {
      if (part.methods.empty()) break;
      const auto keep = [this, part](std::vector<RuleScore> scores) {
        for (size_t index = 0; index < scores.size(); ++index)
          scores_[{part.instance, methodId(part.methods[index])}] = std::move(scores[index]);
        missing_ -= scores.size();
      };
      tasks_.submit(part, keep, [this](int methods) { done_ += methods; });
    }
  }
}

const RuleScore* RuleScorer::find(const Method& method, const InstancePtr& instance) const {
  const auto found = scores_.find({instance, methodId(method)});
  return found == scores_.end() ? nullptr : &found->second;
}

}  // namespace toplab
