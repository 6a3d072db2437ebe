#pragma once

#include "io/results/read_results.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// readResults(), joined to the earlier ones, with the sources named as --results would name them.
ResultsReading readDroppedFiles(const std::vector<NamedFile>& files, const ResultsContext& context,
                                ImportedResults earlier);

/// The same in a worker.
class ResultsReader {
 public:
  explicit ResultsReader(Executor& executor) : task_(executor) {}

  /// The reading holds the context's own instances, where it names them.
  void start(SharedFiles files, ResultsContext context, const SharedResults& earlier,
             std::function<void(ResultsReading)> receive);
  /// For work on the reading that deserves a turn of its own.
  void goOnWith(std::function<void()> step) { task_.inLaterTurn(std::move(step)); }
  void cancel() { task_.cancel(); }
  bool isRunning() const { return task_.isRunning(); }
  std::string takeFailure() { return task_.takeFailure(); }

 private:
  TaskGroup task_;
};

}  // namespace toplab
