#pragma once

#include "chart/matrix_figure.hpp"
#include "jobs/compare/figures.hpp"
#include "jobs/compare/table.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// The most runs in the matrix of a comparison. The methods get equal shares.
inline constexpr int kMostJointRuns = 600;

/// The distances between the runs of all methods that have routes on one instance.
struct JointMatrix {
  std::vector<RunRef> members;  ///< Method by method.
  std::shared_ptr<const DiversityMatrix> matrix;
};

/// Repeats a comparison's runs on one instance, since it keeps no routes, and measures them.
class JointMatrixJob {
 public:
  explicit JointMatrixJob(Executor& executor) : tasks_(executor) {}

  void start(const CompareRequest& request, const InstanceResults& results, Measure measure);
  void cancel() { tasks_.cancel(); }
  bool isRunning() const { return tasks_.isRunning(); }
  const std::string& failure() const { return tasks_.failure(); }
  /// From 0 to 1.
  double progress() const;
  /// Null until it is there. It has no members when no method has routes.
  const JointMatrix* result() const { return joint_.matrix ? &joint_ : nullptr; }

 private:
  void measureWhenGathered();

  TaskGroup tasks_;
  InstancePtr instance_;
  Measure measure_ = Measure::Difference;
  JointMatrix joint_;
  std::vector<Routes> routes_;
  int awaited_ = 0;
};

/// Each method's stretch of the matrix.
std::vector<MatrixGroup> groupsOf(const JointMatrix& joint, const Comparison& comparison);
/// The mean distance between the runs of every two methods, and within each.
ResultTable distancesTable(const JointMatrix& joint, const Comparison& comparison);
std::string jointMatrixSvg(const JointMatrix& joint, const FigureSource& source);

}  // namespace toplab
