#include "app/population/population_state.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <numeric>

#include "app/views/solution_summary.hpp"
#include "io/document/document.hpp"
#include "jobs/population/population_document.hpp"
#include "model/text.hpp"

namespace toplab {

PopulationState::PopulationState(Workspace& workspace)
    : runner(workspace.host.executor(), workspace.notices),
      workspace_(workspace),
      overviewTask_(workspace.host.executor()) {}

PopulationRequest PopulationState::request() const {
  return {workspace_.instance(), settings.method, settings.seed, settings.runs, settings.measure};
}

void PopulationState::update(bool isShown) {
  runner.keepOnly(workspace_.instance());
  if (isShown) runner.follow(request());
  if (awaitingOverview_ != shown_ && awaitingOverview_ && !overviewTask_.isRunning()) {
    workspace_.notices.fail(overviewTask_.failure());
    shown_ = awaitingOverview_ = nullptr;
    runner.discardResult();
  }
  clampPointCountStep();
  if (runner.result() == awaitingOverview_) return;
  overviewTask_.cancel();
  awaitingOverview_ = runner.result();
  if (!awaitingOverview_) return shown_.reset();
  const Population& population = *awaitingOverview_;
  overviewTask_.submit(
      OverviewTask{population.request.instance, population.solutions, *population.matrix},
      [this](PopulationOverview overview) {
        overview_ = std::move(overview);
        shown_ = awaitingOverview_;
      });
}

std::shared_ptr<const Population> PopulationState::population() const {
  return shown_ && shown_->request.instance == workspace_.instance() ? shown_ : nullptr;
}

std::vector<int> PopulationState::order() const {
  if (settings.ordering == Ordering::Score) return overview_.byScore;
  if (settings.ordering == Ordering::Similarity) return overview_.bySimilarity;
  std::vector<int> runs(overview_.byScore.size());
  std::iota(runs.begin(), runs.end(), 0);
  return runs;
}

RunPair PopulationState::selected() const {
  const auto [low, high] = std::minmax(settings.selected.first, settings.selected.second);
  return population() && low >= 0 && high < shown_->request.runs ? settings.selected : RunPair{};
}

std::optional<PointCountStep> PopulationState::pointCountStep() const {
  const RunPair pair = selected();
  if (!pair.isPair()) return std::nullopt;
  return PointCountStep(
      pointCount(shown_->solutions[pair.first].routes, shown_->solutions[pair.second].routes,
                 workspace_.instance()->size()),
      settings.pointCountStep);
}

void PopulationState::clampPointCountStep() {
  settings.pointCountStep = std::max(settings.pointCountStep, -1);
  if (settings.pointCountStep < 0 || !population() || shown_->request != request()) return;
  const std::optional<PointCountStep> shown = pointCountStep();
  settings.pointCountStep = shown ? shown->step : -1;
}

const Solution* PopulationState::shownSolution() const {
  if (!population()) return nullptr;
  return &shown_->solutions[selected().isEmpty() ? overview_.byScore.front() : selected().first];
}

Json PopulationState::document() const {
  if (!population()) return makeDocument(*workspace_.instance());
  Json document = populationDocument(*shown_);
  if (!selected().isEmpty()) document["selected"] = {selected().first + 1, selected().second + 1};
  return document;
}

std::string PopulationState::summary() const {
  if (!population()) return "No population yet.";
  const int runs = shown_->request.runs;

  std::string text = fmt::format(
      "{} of {} on {}. Scores from {} to {}. Mean diversity {} by the measure \"{}\".",
      counted(runs, "run"), methodName(shown_->request.method), workspace_.instance()->name(),
      shortNumber(overview_.scores.min), shortNumber(overview_.scores.max),
      shortNumber(overview_.meanDiversity), infoOf(shown_->matrix->measure).name);
  if (const std::string missed = missedText(shown_->solutions); !missed.empty())
    text += " " + missed + ".";
  if (const RunPair pair = selected(); pair.isPair()) {
    text += fmt::format(" Runs {} and {} differ by {}.", pair.first + 1, pair.second + 1,
                        shortNumber(shown_->matrix->at(pair.first, pair.second)));
    if (settings.pointCountStep >= 0) text += " " + pointCountStep()->sentence();
  }
  return text;
}

}  // namespace toplab
