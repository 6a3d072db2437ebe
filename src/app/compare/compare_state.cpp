#include "app/compare/compare_state.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "app/compare/kept_study.hpp"
#include "jobs/compare/compare_document.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"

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

bool takesPart(const Instance& instance, const CompareRequest& study) {
  return std::ranges::any_of(
      study.instances, [&](const InstancePtr& each) { return each->data() == instance.data(); });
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
  if (settings.withCurrentInstance && !takesPart(*current, request)) {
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
  keepResults();
  job_.clear();
  forgetDerivedResults();
  followed_ = workspace_.view == ViewId::Compare ? workspace_.instance() : nullptr;
}

void CompareState::noteNewStudy(std::optional<RunRef> chosen) {
  forgetDerivedResults();
  awaitedRun_ = chosen;
  followed_ = workspace_.instance();
  int& instance = settings.display.instance;
  if (instance < 0 || instance >= std::ssize(job_.comparison().results)) instance = 0;
}

void CompareState::repeat(const CompareRequest& study, std::optional<RunRef> chosen) {
  keepResults();
  job_.start(study);
  noteNewStudy(chosen);
  wasRunning_ = true;
  isKept_ = false;
  owner_ = settings.withCurrentInstance && takesPart(*followed_, study) ? followed_ : nullptr;
}

bool CompareState::recall(const CompareRequest& study, std::optional<RunRef> chosen) {
  keepResults();
  std::optional<Comparison> kept = keptStudy(workspace_.results, study);
  if (!kept) return false;
  job_.restore(std::move(*kept));
  noteNewStudy(chosen);
  isKept_ = true;
  return true;
}

void CompareState::keepResults() {
  if (!job_.isComplete() || std::exchange(isKept_, true)) return;
  try {
    keepStudy(workspace_.results, job_.comparison());
    if (owner_) keepStudyOf(workspace_.results, owner_, job_.comparison().request);
  } catch (const InputError&) {
    workspace_.notices.warn(kResultsNotStored);
  }
}

// Only a study that can be had again gives way: a finished one, run for another instance.
void CompareState::followInstance() {
  if (std::exchange(followed_, workspace_.instance()) == workspace_.instance()) return;
  const Comparison& shown = job_.comparison();
  const bool mayGiveWay =
      shown.results.empty() || (job_.isComplete() && !takesPart(*followed_, shown.request));
  if (!settings.withCurrentInstance || !mayGiveWay) return;
  if (const auto study = keptStudyOf(workspace_.results, followed_)) recall(*study, std::nullopt);
}

void CompareState::run() {
  repeat(request(), std::nullopt);
  // Benchmark sets begin with budgets too small for any visit, whose figures are blank.
  const std::vector<InstancePtr>& instances = job_.comparison().request.instances;
  const auto first = std::ranges::find_if(instances, &Instance::hasAnyInReach);
  int& shown = settings.display.instance;
  if (!instances[shown]->hasAnyInReach() && first != instances.end())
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
  if (isShown) followInstance();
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
