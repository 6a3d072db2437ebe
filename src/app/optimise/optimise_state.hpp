#pragma once

#include "app/views/view_state.hpp"
#include "app/workspace/workspace.hpp"
#include "jobs/solve/solve_job.hpp"

namespace toplab {

struct OptimiseSettings {
  Method method{Heuristic::Automatic};
  bool countsIterations = false;  ///< In place of seconds.
  double seconds = kDefaultSolveSeconds;
  std::uint64_t iterations = 100'000;
  std::uint64_t seed = 1;
  int workers = 0;  ///< As in SolveRequest.

  bool operator==(const OptimiseSettings&) const = default;
};

/// The Optimise view. It shows the workspace's plan, and offers its searches to it. One that scores
/// less is shown in the plan's place until the user leaves it.
class OptimiseState : public ViewState {
 public:
  explicit OptimiseState(Workspace& workspace)
      : workspace_(workspace), job_(workspace.host.executor()) {}

  void update(bool isShown) override;
  bool isBusy() const override { return job_.isRunning(); }
  const Solution* shownSolution() const override;
  Json document() const override;
  std::string summary() const override;

  SolveRequest request() const;
  /// For a search that nobody pressed a button for: it goes on from the plan, is short, and is
  /// never refused.
  SolveRequest briefRequest() const;
  /// Shows this view, and begins a search. Throws InputError, and changes nothing, on a bad
  /// request.
  void start(const SolveRequest& request);
  /// The same, but it forgets the plan.
  void startAfresh(const SolveRequest& request);
  /// The same for local search from a solution of the current instance, which need not be valid.
  void improve(const Solution& solution);
  /// Goes on from the routes that are shown.
  void resume(const SolveRequest& request);
  void stop() { job_.stop(); }
  /// Takes over a stored search of the current instance, or an empty one.
  void restore(SolveOutcome outcome, int member);
  /// Whether the shown search has ended with less than the plan.
  bool isBehindPlan() const;
  void showPlan();
  bool canResume() const;
  /// Whether `exact` could say more about the shown routes, and the request to resume with for
  /// that.
  bool canProve() const;
  SolveRequest proofRequest() const;

  /// The shown search. Null while the current instance has none.
  const SolveOutcome* outcome() const;
  /// A proof or local search is one step, which makes no curve.
  bool hasCurve() const;
  const SolveJob& job() const { return job_; }
  /// How many searches were started, which tells one from its replacement.
  int searches() const { return searches_; }
  /// How the search stands: "Searching", "Stopped", "Optimal", or what Improve gained.
  std::string status() const;

  OptimiseSettings settings;
  /// The member of the reference set that is on the map in place of the best, or -1.
  int shownMember = -1;

 private:
  bool showsJob() const {
    return showsJob_ && job_.outcome().request.instance == workspace_.instance();
  }
  void offerJob();
  void noteStart();

  Workspace& workspace_;
  SolveJob job_;
  InstancePtr shownOn_;
  int offeredRevision_ = 0;
  int searches_ = 0;
  bool showsJob_ = false;
  bool awaitsEnd_ = false;
};

}  // namespace toplab
