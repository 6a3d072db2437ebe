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

std::optional<RunRef> bestRunOf(const InstanceResults& results) {
  std::optional<RunRef> best;
  for (int method = 0; method < std::ssize(results.samples); ++method) {
    if (!results.hasRoutesOf(method, 0)) continue;
    const std::vector<double>& scores = results.samples[method].scores;
    const auto highest = std::ranges::max_element(scores);
    if (!best || *highest > results.samples[best->method].scores[best->run]) {
      best = {method, static_cast<int>(highest - scores.begin())};
    }
  }
  return best;
}

OneRunTask taskOfRun(const FigureSource& source, RunRef run) {
  const Sample& sample = source.results.samples[run.method];
  const Entrant& entrant = source.comparison.entrants[run.method];
  OneRunTask task{source.results.instance, entrant.method.value_or(Method()),
                  source.comparison.request.seed, sample.numberOf(run.run)};
  if (sample.imported) {
    task.importedAs = entrant.id;
    task.routes = sample.imported->runs[task.number].routes;
  }
  return task;
}

bool takesPart(const Instance& instance, const CompareRequest& study) {
  return std::ranges::any_of(
      study.instances, [&](const InstancePtr& each) { return each->data() == instance.data(); });
}

}  // namespace

std::vector<Method> CompareDisplay::sweptMethods(const CompareRequest& study) const {
  const bool hasRule = sweep == Sweep::Constant && sweptRule < std::ssize(study.methods) &&
                       hasConstant(study.methods[sweptRule]);
  return sweepMethods(sweep, hasRule ? std::vector{study.methods[sweptRule]} : study.methods);
}

CompareState::CompareState(Workspace& workspace, const std::vector<InstancePtr>& opened)
    : workspace_(workspace),
      opened_(opened),
      job_(workspace.host.executor()),
      sweepJob_(workspace.host.executor()),
      matrixJob_(workspace.host.executor()),
      openedRun_(workspace.host.executor()) {}

CompareRequest CompareState::request() const {
  CompareRequest request{settings.instances, settings.methods, settings.runs, settings.seed};
  const InstancePtr& current = workspace_.instance();
  if (settings.withCurrentInstance && !takesPart(*current, request)) {
    request.instances.insert(request.instances.begin(), current);
  }
  request.imported = settings.imported;
  request.boundIterations = settings.boundIterations;
  // Scores can be compared without their instances, but nothing can be run.
  if (request.instances.empty() && !request.imported->samples.empty()) request.methods.clear();
  return request;
}

bool CompareState::canUseBounds() {
  std::vector<InstancePtr> instances = request().instances;
  if (instances == lookedUp_) return canUseBounds_;
  lookedUp_ = std::move(instances);
  return canUseBounds_ = std::ranges::any_of(
             lookedUp_, [](const InstancePtr& each) { return !bestKnown(*each); });
}

void CompareState::forgetDerivedResults() {
  sweepJob_.cancel();
  restartSweep();
  matrixJob_.cancel();
  restartMatrix();
  verdictJob_.cancel();
  verdictReading_.reset();
  summaryPieces_.clear();
  chosenRun_ = awaitedRun_ = openedDot_ = std::nullopt;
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
  if (job_.comparison().request.methods.empty()) return;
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
  const std::vector<InstanceResults>& results = job_.comparison().results;
  const auto first = std::ranges::find(results, false, &InstanceResults::isOutOfReach);
  int& shown = settings.display.instance;
  if (results[shown].isOutOfReach() && first != results.end())
    shown = static_cast<int>(first - results.begin());
}

void CompareState::runPaper() {
  findPaperInstances();
  settings = {.withCurrentInstance = false,
              .instances = paperInstances_,
              .seed = settings.seed,
              .display = settings.display,
              .imported = settings.imported};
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

void CompareState::cancel() {
  if (job_.isRunning()) return job_.cancel();
  sweepJob_.cancel();
  matrixJob_.cancel();
}

void CompareState::reportFailure(bool isRunning, const std::string& failure, bool& wasRunning) {
  const bool hasEnded = std::exchange(wasRunning, isRunning) && !isRunning;
  if (hasEnded && !failure.empty()) workspace_.notices.fail(failure);
}

void CompareState::update(bool isShown) {
  readDroppedResults();
  if (isShown) {
    followInstance();
    followOpenedInstances();
  }
  if (!job_.isRunning() && verdictReading_ != settings.display.reading) {
    verdictReading_ = settings.display.reading;
    verdictJob_.start(job_.comparison(), *verdictReading_);
  }
  if (isShown) {
    findPaperInstances();
    followSweep();
    followMatrix();
    followChosenRun();
  }
  reportFailure(job_.isRunning(), job_.failure(), wasRunning_);
  reportFailure(sweepJob_.isRunning(), sweepJob_.failure(), wasSweeping_);
  reportFailure(matrixJob_.isRunning(), matrixJob_.failure(), wasMeasuring_);
  for (const std::string& failure : {verdictJob_.takeFailure(), summaryPieces_.takeFailure()}) {
    if (!failure.empty()) workspace_.notices.fail(failure);
  }
}

const SummaryPieces& CompareState::summaryPieces() {
  summaryPieces_.follow(settings.display);
  return summaryPieces_;
}

void CompareState::followSweep() {
  const InstanceResults* chosen = chosenInstance();
  if (settings.display.tab != CompareTab::Sweep || !chosen || !chosen->instance) return;
  const CompareRequest& study = job_.comparison().request;
  if (settings.display.sweptMethods(study).empty()) settings.display.sweep = Sweep::ListSize;
  CompareRequest wanted{{chosen->instance},
                        settings.display.sweptMethods(study),
                        study.runs,
                        study.seed,
                        settings.display.sweep};
  if (wanted == sweepRequest_) return;
  sweepRequest_ = std::move(wanted);
  sweepJob_.start(sweepRequest_);
  chosenRun_ = openedDot_ = std::nullopt;
}

void CompareState::followMatrix() {
  const std::pair wanted{chosenInstance(), settings.display.reading.measure};
  if (settings.display.tab != CompareTab::Matrix || !wanted.first) return;
  if (std::exchange(matrixIsOf_, wanted) == wanted) return;
  matrixJob_.start(job_.comparison().request, *wanted.first, wanted.second);
}

void CompareState::followChosenRun() {
  const std::optional<Figure> figure = shownFigure();
  const auto source = figure ? figureSource(*figure) : std::nullopt;
  openedDot_.reset();
  if (!source) return;
  if (std::exchange(chosenRunSource_, &source->results) != &source->results) chosenRun_.reset();
  if (awaitedRun_) chosenRun_ = std::exchange(awaitedRun_, std::nullopt);
  if (chosenRun_ && !source->results.hasRoutesOf(chosenRun_->method, chosenRun_->run))
    chosenRun_.reset();
  openedDot_ = chosenRun_ ? chosenRun_ : bestRunOf(source->results);
  if (openedDot_) openedRun_.follow(taskOfRun(*source, *openedDot_), settings.display.improvesRun);
}

const JointMatrix* CompareState::jointMatrix() const {
  const std::pair wanted{chosenInstance(), settings.display.reading.measure};
  return wanted.first && matrixIsOf_ == wanted ? matrixJob_.result() : nullptr;
}

bool CompareState::showsAcross() const {
  return settings.display.tab == CompareTab::Summary && job_.comparison().results.size() > 1;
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
  if (tab == CompareTab::Matrix) return Figure::Matrix;
  return tab == CompareTab::Sweep ? std::optional(Figure::Sweep) : std::nullopt;
}

std::optional<FigureSource> CompareState::figureSource(Figure figure) const {
  const CompareDisplay& display = settings.display;
  const InstanceResults* chosen = chosenInstance();
  if (!chosen) return std::nullopt;
  if (figure != Figure::Sweep) {
    return FigureSource{job_.comparison(), *chosen, display.reading, display.isOnDiversity};
  }
  const bool isCurrent = sweepRequest_.sweep == display.sweep && sweepJob_.isComplete() &&
                         sweepRequest_.instances[0] == chosen->instance;
  if (!isCurrent) return std::nullopt;
  return FigureSource{sweepJob_.comparison(), sweepJob_.comparison().results[0], display.reading,
                      display.isOnDiversity};
}

bool CompareState::isBusy() const {
  return job_.isRunning() || sweepJob_.isRunning() || matrixJob_.isRunning() ||
         openedRun_.isRunning() || reader_.isRunning() || verdictJob_.isRunning() ||
         summaryPieces_.isRunning();
}

const Solution* CompareState::shownSolution() const {
  const bool isOnCurrent =
      shownFigure() && openedDot_ && openedRun_.task().instance == workspace_.instance();
  return isOnCurrent ? openedRun_.solution() : nullptr;
}

Json CompareState::document() const {
  return compareDocument(job_.comparison(), settings.display.reading);
}

std::string CompareState::summary() const {
  if (job_.isRunning()) return "The comparison is running.";
  if (job_.comparison().results.empty()) return "No comparison yet.";
  std::string text = verdict().text();
  for (const std::string& note : notes()) text.append(" ").append(note);
  return text;
}

}  // namespace toplab
