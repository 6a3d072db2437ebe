#pragma once

#include "app/compare/opened_run.hpp"
#include "app/compare/results_reader.hpp"
#include "app/compare/summary_pieces.hpp"
#include "app/views/view_state.hpp"
#include "app/workspace/workspace.hpp"
#include "jobs/compare/compare_job.hpp"
#include "jobs/compare/matrix_job.hpp"
#include "jobs/compare/published.hpp"
#include "jobs/compare/verdict_job.hpp"

namespace toplab {

struct CompareSettings {
  bool withCurrentInstance = true;
  std::vector<InstancePtr> instances;  ///< Besides the current one.
  std::vector<Method> methods = paperMethods();
  int runs = kPaperRuns;
  std::uint64_t seed = 1;
  CompareDisplay display;
  SharedResults imported;
  int boundIterations = 0;

  bool operator==(const CompareSettings&) const = default;
};

/// The Compare view. A study can take long, so it starts only on request, and its results outlast
/// a change of settings. An instance that comes back brings its latest finished study with it.
class CompareState : public ViewState {
 public:
  CompareState(Workspace& workspace, const std::vector<InstancePtr>& opened);

  void update(bool isShown) override;
  bool isBusy() const override;
  const Solution* shownSolution() const override;
  Json document() const override;
  std::string summary() const override;

  CompareRequest request() const;
  /// Whether an instance of the request has no best known score.
  bool canUseBounds();
  /// Starts what the settings ask for. Throws InputError, and keeps the results, if it cannot.
  void run();
  /// The same for a stored study, with the dot that was chosen in it.
  void repeat(const CompareRequest& study, std::optional<RunRef> chosen);
  /// Shows the kept results of a study in place of running it. False when there are none.
  bool recall(const CompareRequest& study, std::optional<RunRef> chosen);
  /// Writes a finished study to the workspace's results, once.
  void keepResults();
  /// Leaves the view without a study.
  void clear();
  /// The same with the paper's settings, on as many of its instances as are at hand.
  void runPaper();
  /// Those instances. Opened files are recognised by their content.
  const std::vector<InstancePtr>& paperInstances() const { return paperInstances_; }
  /// Stops the comparison, or else the sweep and the matrix.
  void cancel();
  void restartSweep() { sweepRequest_ = {}; }
  void restartMatrix() { matrixIsOf_ = {}; }

  /// The instances that results may name: the study's, the opened ones and the current one.
  ResultsContext resultsContext() const;
  /// Joins results to the settings, with their instances unless the context is closed. Throws
  /// InputError, and changes nothing, on a fault.
  void addResults(const std::vector<NamedFile>& files, const ResultsContext& context);
  /// The same for dropped files, by a later update. It shows the view, and runs a quick study.
  void takeResults(std::vector<NamedFile> files);
  bool isReadingResults() const { return !dropped_.empty() || reader_.isRunning(); }
  void stopReadingResults();
  void removeImported(const std::string& method);
  /// Drops our methods, so that the instances that are not at hand take part too.
  void runImportedAlone();

  const CompareJob& job() const { return job_; }
  const CompareJob& sweepJob() const { return sweepJob_; }
  const JointMatrixJob& matrixJob() const { return matrixJob_; }
  /// Null unless it is that of the chosen instance and measure.
  const JointMatrix* jointMatrix() const;
  /// These two are on the finished instances, once the job has ended.
  const Verdict& verdict() const { return verdictJob_.verdict(); }
  const std::vector<std::string>& notes() const { return verdictJob_.notes(); }
  /// They are made only when they are asked for.
  const SummaryPieces& summaryPieces();
  /// Whether the tab is Summary, and its picture is across instances.
  bool showsAcross() const;
  /// Null until the chosen instance is finished.
  const InstanceResults* chosenInstance() const;
  /// What a figure of the chosen instance is drawn from, once its runs are there.
  std::optional<FigureSource> figureSource(Figure figure) const;
  /// The tab's figure of the chosen instance, if it has one.
  std::optional<Figure> shownFigure() const;

  /// Puts a dot of the shown chart on the map. Until then, the best run is there.
  void choose(std::optional<RunRef> run) { chosenRun_ = run; }
  std::optional<RunRef> chosenRun() const { return awaitedRun_ ? awaitedRun_ : chosenRun_; }
  bool hasChosenRun() const { return chosenRun_.has_value(); }
  const OpenedRun& openedRun() const { return openedRun_; }
  /// Its dot. Absent when the figure has no run with routes.
  std::optional<RunRef> openedDot() const { return openedDot_; }

  CompareSettings settings;

 private:
  void findPaperInstances();
  void forgetDerivedResults();
  void noteNewStudy(std::optional<RunRef> chosen);
  void followInstance();
  void followSweep();
  void followChosenRun();
  void followMatrix();
  void reportFailure(bool isRunning, const std::string& failure, bool& wasRunning);
  void readDroppedResults();
  void readInWorker(const SharedFiles& files);
  void adoptReading(ResultsReading reading, bool isClosed);
  void showReading(ResultsReading reading);
  void followOpenedInstances();
  void runIfQuick();

  Workspace& workspace_;
  const std::vector<InstancePtr>& opened_;
  std::optional<std::vector<InstancePtr>> searched_;
  std::vector<InstancePtr> paperInstances_;
  std::vector<InstancePtr> lookedUp_;  // Those that canUseBounds_ is about.
  bool canUseBounds_ = false;
  CompareJob job_, sweepJob_;
  JointMatrixJob matrixJob_;
  std::pair<const InstanceResults*, Measure> matrixIsOf_;  // Only ever compared.
  bool wasRunning_ = false, wasSweeping_ = false, wasMeasuring_ = false;
  std::vector<NamedFile> dropped_;
  ResultsReader reader_{workspace_.host.executor()};
  std::vector<InstancePtr> offered_;  // The opened instances that imported scores have seen.
  InstancePtr followed_;              // The instance whose latest study has been looked for.
  InstancePtr owner_;                 // The one that the shown study will be kept for, if any.
  bool isKept_ = true;
  CompareRequest sweepRequest_;
  VerdictJob verdictJob_{workspace_.host.executor()};
  SummaryPieces summaryPieces_{job_, workspace_.host.executor()};
  std::optional<ComparisonReading> verdictReading_;
  std::optional<RunRef> chosenRun_;
  std::optional<RunRef> awaitedRun_;                  // To be chosen once its figure is there.
  const InstanceResults* chosenRunSource_ = nullptr;  // Only ever compared.
  OpenedRun openedRun_;
  std::optional<RunRef> openedDot_;
};

}  // namespace toplab
