#pragma once

#include <functional>

#include "app/import/proposal.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// A file that leaves something open, with the user's answers so far and the reading they give.
/// A large file is read by a worker, so its reading follows the answers with a delay.
class ImportPreview {
 public:
  ImportPreview(UnclearFile unclear, Executor& executor);

  bool isReading() const { return task_.isRunning(); }
  bool hasReading() const { return hasReading_; }
  /// Why the worker gave no reading, or "".
  const std::string& failure() const { return task_.failure(); }

  /// Whether the user can settle it, as opposed to a clear reading or a plain fault.
  static bool isCalledFor(const Reading& reading);

  /// With the answers so far.
  const UnclearFile& source() const { return state_.source; }
  const NamedFile& file() const { return *source().file; }
  const Reading& reading() const { return state_.reading; }
  const ReadOptions& options() const { return source().options; }
  /// The latest reading without a fault, so that the fields stay while one is corrected. May be
  /// null.
  const InstancePtr& lastInstance() const { return lastInstance_; }
  struct Remark {
    std::string text;
    bool isOpen;
  };
  /// All that was asked, answered or not, so that the dialog keeps its layout.
  std::vector<Remark> remarks() const;
  bool hasAsked(Topic topic) const;
  bool isAnswered(Topic topic) const;

  void answer(const std::function<void(ReadOptions&)>& edit);
  /// A column that had this meaning takes the old one of `index`.
  void setColumn(size_t index, PointColumn column);
  bool isInDegrees() const;
  /// Turns x and y into longitude and latitude, or back.
  void setDegrees(bool isInDegrees);
  /// Forgets the answers, which were about another sheet.
  void setSheet(const std::string& sheet);
  bool hasMatrix() const { return state_.hasMatrix(); }
  void setMatrixUnit(MeasureUnit unit);
  /// Whether another sheet of the same workbook has the trips between these places.
  bool offersOwnMatrix() const { return state_.offersOwnMatrix; }
  void useOwnMatrix(bool isUsed);

  std::string name;

 private:
  /// With the choices that the reading has yet to follow.
  const std::vector<PointColumn>& chosenColumns() const;
  void read(Proposal::Depth depth);
  void adopt(Proposal state);

  Proposal state_;
  InstancePtr lastInstance_;
  bool hasReading_ = false;
  Proposal::Depth depthUnderWay_ = Proposal::Depth::Answers;
  TaskGroup task_;
};

}  // namespace toplab
