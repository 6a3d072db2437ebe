#pragma once

#include "app/compare/opened_run.hpp"
#include "app/views/view_state.hpp"
#include "app/workspace/workspace.hpp"
#include "jobs/compare/compare_job.hpp"
#include "jobs/compare/figures.hpp"
#include "jobs/compare/published.hpp"
#include "jobs/compare/verdict.hpp"

namespace toplab {

enum class CompareTab { Summary, Scores, Diversity, Paper, Tests, Boxes, Clouds, Sweep };

/// What is shown of the results. Changing it repeats no run of the comparison.
struct CompareDisplay {
  CompareTab tab = CompareTab::Summary;
  ComparisonReading reading;
  int instance = 0;  ///< Whose figures are shown, by its place in the comparison.
  bool isOnDiversity = false;
  Sweep sweep = Sweep::ListSize;
  bool improvesRun = false;  ///< Local search follows the run that is on the map.

  Quantity quantity() const { return isOnDiversity ? reading.measure : kScore; }
  bool operator==(const CompareDisplay&) const = default;
};

struct CompareSettings {
  bool withCurrentInstance = true;
  std::vector<InstancePtr> instances;  ///< Besides the current one.
  std::vector<Method> methods = paperMethods();
  int runs = kPaperRuns;
  std::uint64_t seed = 1;
  CompareDisplay display;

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
  /// Stops the comparison, or else the sweep.
  void cancel();
  void restartSweep() { sweepRequest_ = {}; }

  const CompareJob& job() const { return job_; }
  const CompareJob& sweepJob() const { return sweepJob_; }
  /// On the finished instances, once the job has ended.
  const Verdict& verdict() const { return verdict_; }
  /// Null until the chosen instance is finished.
  const InstanceResults* chosenInstance() const;
  /// What a figure of the chosen instance is drawn from, once its runs are there.
  std::optional<FigureSource> figureSource(Figure figure) const;
  /// The tab's figure, if it has one.
  std::optional<Figure> shownFigure() const;

  /// Puts a dot of the shown chart on the map. Until then, the best run is there.
  void choose(std::optional<RunRef> run) { chosenRun_ = run; }
  std::optional<RunRef> chosenRun() const { return awaitedRun_ ? awaitedRun_ : chosenRun_; }
  bool hasChosenRun() const { return chosenRun_.has_value(); }
  const OpenedRun& openedRun() const { return openedRun_; }

  CompareSettings settings;

 private:
  void findPaperInstances();
  void forgetDerivedResults();
  void noteNewStudy(std::optional<RunRef> chosen);
  void followInstance();
  void followSweep();
  void followChosenRun();
  void reportFailure(const CompareJob& job, bool& wasRunning);

  Workspace& workspace_;
  const std::vector<InstancePtr>& opened_;
  std::optional<std::vector<InstancePtr>> searched_;
  std::vector<InstancePtr> paperInstances_;
  CompareJob job_, sweepJob_;
  bool wasRunning_ = false, wasSweeping_ = false;
  InstancePtr followed_;  // The instance whose latest study has been looked for.
  InstancePtr owner_;     // The one that the shown study will be kept for, if any.
  bool isKept_ = true;
  CompareRequest sweepRequest_;
  Verdict verdict_;
  std::optional<ComparisonReading> verdictReading_;
  std::optional<RunRef> chosenRun_;
  std::optional<RunRef> awaitedRun_;                  // To be chosen once its figure is there.
  const InstanceResults* chosenRunSource_ = nullptr;  // Only ever compared.
  OpenedRun openedRun_;
};

}  // namespace toplab
