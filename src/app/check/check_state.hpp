#pragma once

#include "app/views/view_state.hpp"
#include "app/workspace/workspace.hpp"
#include "io/answers/answers.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// Solutions made elsewhere, always checked against the instance on the map. A worker checks
/// many, and there are no answers() to other files or another instance meanwhile.
class CheckState : public ViewState {
 public:
  explicit CheckState(Workspace& workspace) : workspace_(workspace) {}

  /// Shows the view with the first of them chosen. Each replaces an earlier file of its name.
  void add(std::vector<NamedFile> files, std::optional<int> countFrom = {});
  void clear();
  /// Replaces the files by those of a stored state.
  void restore(std::vector<NamedFile> files, std::vector<std::optional<int>> countFrom,
               size_t chosenAnswer);
  /// Says whether a file calls the first point 0 or 1. With neither, its evidence decides.
  void setCountFrom(size_t file, std::optional<int> countFrom);
  /// The same for every open file.
  void setCountFromOfAll(std::optional<int> countFrom);

  const std::vector<NamedFile>& files() const { return *files_; }
  std::optional<int> countFrom(size_t file) const { return countFrom_[file]; }
  const std::vector<CheckedAnswer>& answers() const { return answers_; }
  /// "3 of 5 valid", and what the gaps are measured from.
  std::string tally() const;

  void update(bool isShown) override;
  bool isBusy() const override { return task_.isRunning(); }
  const Solution* shownSolution() const override;
  Json document() const override;
  std::string summary() const override;

  size_t chosen = 0;

 private:
  void replaceFiles(std::vector<NamedFile> files, std::vector<std::optional<int>> countFrom);
  void check();
  void adopt(std::vector<CheckedAnswer> answers);

  Workspace& workspace_;
  SharedFiles files_ = std::make_shared<const std::vector<NamedFile>>();
  std::vector<std::optional<int>> countFrom_;  ///< For each file.
  std::vector<CheckedAnswer> answers_;
  InstancePtr instance_;
  InstancePtr original_;
  std::optional<size_t> fileToChoose_;
  TaskGroup task_{workspace_.host.executor()};
};

}  // namespace toplab
