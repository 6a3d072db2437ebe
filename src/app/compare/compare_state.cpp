#include "app/compare/compare_state.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "jobs/compare/compare_document.hpp"
#include "model/built_in.hpp"

namespace toplab {
namespace {

RunRef bestRunOf(const InstanceResults& results) {
  RunRef best;
  for (int method = 0; method < std::ssize(results.samples); ++method) {
    const std::vector<double>& scores = results.samples[method].scores;
    const auto highest = std::ranges::max_element(scores);
    if (*highest > results.samples[best.method].scores[best.run]) {
      best = {method, static_cast<int>(highest - scores.begin())};
    }
  }
  return best;
}

}  // namespace

CompareState::CompareState(Workspace& workspace, const std::vector<InstancePtr>& opened)
    : workspace_(workspace),
      opened_(opened),
      job_(workspace.host.executor()),
      sweepJob_(workspace.host.executor()),
      openedRun_(workspace.host.executor()) {}

CompareRequest CompareState::request() const {
  CompareRequest request{settings.instances, settings.methods, settings.runs, settings.seed};
  const InstancePtr& current = workspace_.instance();
  const auto isCurrent = [&](const InstancePtr& each) { return each->data() == current->data(); };
  if (settings.withCurrentInstance && std::ranges::none_of(request.instances, isCurrent)) {
    request.instances.insert(request.instances.begin(), current);
  }
  return request;
}

void CompareState::forgetDerivedResults() {
  sweepJob_.cancel();
  restartSweep();
  verdictReading_.reset();
  chosenRun_ = awaitedRun_ = std::nullopt;
}

void CompareState::clear() {
  job_.clear();
  forgetDerivedResults();
}

void CompareState::repeat(const CompareRequest& study, std::optional<RunRef> chosen) {
  job_.start(study);
  forgetDerivedResults();
  awaitedRun_ = chosen;
  wasRunning_ = true;
  int& instance = settings.display.instance;
  if (instance < 0 || instance >= std::ssize(job_.comparison().results)) instance = 0;
}

void CompareState::run() {
  repeat(request(), std::nullopt);
  // Benchmark sets begin with budgets too small for any visit, whose figures are blank.
  const std::vector<InstancePtr>& instances = job_.comparison().request.instances;
  const auto hasVisits = [](const InstancePtr& each) { return !each->reachable().empty(); };
  const auto first = std::ranges::find_if(instances, hasVisits);
  int& shown = settings.display.instance;
  if (!hasVisits(instances[shown]) && first != instances.end())
    shown = static_cast<int>(first - instances.begin());
}

void CompareState::runPaper() {
  findPaperInstances();
  settings = {.withCurrentInstance = false,
              .instances = paperInstances_,
              .seed = settings.seed,
              .display = settings.display};
  run();
}

void CompareState::findPaperInstances() {
  if (searched_ == opened_) return;
  searched_ = opened_;
  const auto names = paperInstanceNames();
  std::vector<InstancePtr> found(names.size());
  std::ranges::transform(names, found.begin(), builtInInstance);
  for (const InstancePtr& instance : opened_) {
    const std::optional<BestKnown> best = bestKnown(*instance);
    const size_t place = std::ranges::find(names, best ? best->name : "") - names.begin();
    if (place < found.size() && !found[place]) found[place] = instance;
  }
  std::erase(found, nullptr);
  paperInstances_ = std::move(found);
}

void CompareState::cancel() { (job_.isRunning() ? job_ : sweepJob_).cancel(); }

void CompareState::reportFailure(const CompareJob& job, bool& wasRunning) {
  const bool hasEnded = std::exchange(wasRunning, job.isRunning()) && !job.isRunning();
  if (hasEnded && !job.failure().empty()) workspace_.notices.fail(job.failure());
}

void CompareState::update(bool isShown) {
  if (!job_.isRunning() && verdictReading_ != settings.display.reading) {
    verdictReading_ = settings.display.reading;
    verdict_ = verdictOf(job_.comparison(), *verdictReading_);
  }
  if (isShown) {
    findPaperInstances();
    followSweep();
    followChosenRun();
  }
  reportFailure(job_, wasRunning_);
  reportFailure(sweepJob_, wasSweeping_);
}

void CompareState::followSweep() {
  if (settings.display.tab != CompareTab::Sweep || !chosenInstance()) return;
  const CompareRequest& study = job_.comparison().request;
  const Sweep sweep = settings.display.sweep;
  CompareRequest wanted{{chosenInstance()->instance},
                        sweepMethods(sweep, study.methods),
                        study.runs,
                        study.seed,
                        sweep};
  if (wanted == sweepRequest_) return;
  sweepRequest_ = std::move(wanted);
  sweepJob_.start(sweepRequest_);
  chosenRun_.reset();
}

void CompareState::followChosenRun() {
  const std::optional<Figure> figure = shownFigure();
  const auto source = figure ? figureSource(*figure) : std::nullopt;
  if (!source) return;
  if (std::exchange(chosenRunSource_, &source->results) != &source->results) chosenRun_.reset();
  if (const std::optional<RunRef> awaited = std::exchange(awaitedRun_, std::nullopt)) {
    const bool exists = awaited->method < std::ssize(source->request.methods) &&
                        awaited->run < source->request.runs;
    if (exists) chosenRun_ = awaited;
  }
  const RunRef run = chosenRun_ ? *chosenRun_ : bestRunOf(source->results);
  openedRun_.follow({source->results.instance, source->request.methods[run.method],
                     source->request.seed, run.run},
                    settings.display.improvesRun);
}

const InstanceResults* CompareState::chosenInstance() const {
  const std::vector<InstanceResults>& results = job_.comparison().results;
  const auto place = static_cast<size_t>(settings.display.instance);
  return place < results.size() && results[place].isFinished() ? &results[place] : nullptr;
}

std::optional<Figure> CompareState::shownFigure() const {
  const CompareTab tab = settings.display.tab;
  if (tab == CompareTab::Tests) return Figure::Tests;
  if (tab == CompareTab::Boxes) return Figure::Boxes;
  if (tab == CompareTab::Clouds) return Figure::Clouds;
  return tab == CompareTab::Sweep ? std::optional(Figure::Sweep) : std::nullopt;
}

std::optional<FigureSource> CompareState::figureSource(Figure figure) const {
  const CompareDisplay& display = settings.display;
  const InstanceResults* chosen = chosenInstance();
  if (!chosen) return std::nullopt;
  if (figure != Figure::Sweep) {
    return FigureSource{job_.comparison().request, *chosen, display.reading, display.isOnDiversity};
  }
  const bool isCurrent = sweepRequest_.sweep == display.sweep && sweepJob_.isComplete() &&
                         sweepRequest_.instances[0] == chosen->instance;
  if (!isCurrent) return std::nullopt;
  return FigureSource{sweepRequest_, sweepJob_.comparison().results[0], display.reading,
                      display.isOnDiversity};
}

bool CompareState::isBusy() const {
  return job_.isRunning() || sweepJob_.isRunning() || openedRun_.isRunning();
}

const Solution* CompareState::shownSolution() const {
  const bool isOnCurrent = shownFigure() && openedRun_.task().instance == workspace_.instance();
  return isOnCurrent ? openedRun_.solution() : nullptr;
}

Json CompareState::document() const {
  return compareDocument(job_.comparison(), settings.display.reading);
}

std::string CompareState::summary() const {
  if (job_.isRunning()) return "The comparison is running.";
  return job_.comparison().results.empty() ? "No comparison yet." : verdict_.text();
}

}  // namespace toplab
