#pragma once

#include "app/compare/compare_display.hpp"
#include "jobs/compare/across.hpp"
#include "jobs/compare/compare_job.hpp"
#include "jobs/compare/tables.hpp"

namespace toplab {

/// What the Summary tab shows besides its picture. For a large comparison, each turn adds a piece.
class SummaryPieces {
 public:
  SummaryPieces(const CompareJob& job, Executor& executor) : job_(job), tasks_(executor) {}

  /// Starts anew if the job's results or the display have changed.
  void follow(const CompareDisplay& display);
  void clear();
  bool isRunning() const { return tasks_.isRunning(); }
  std::string takeFailure() { return tasks_.takeFailure(); }

  /// Why there is no picture, or "". It is known before the first table.
  std::string obstacle() const { return obstacle_.value_or(""); }
  /// Known by then too, if the picture is that of the gaps.
  const std::optional<std::vector<SetGaps>>& gaps() const { return gaps_; }
  const std::vector<ResultTable>& tables() const { return tables_; }
  /// Among the tables across instances, after that of the picture and the ranks.
  static constexpr size_t kPlaceOfMeans = 2;

 private:
  void goOn();
  /// False when it was the last.
  bool addPiece();

  const CompareJob& job_;
  TaskGroup tasks_;
  std::optional<std::pair<int, CompareDisplay>> wanted_;
  std::optional<TableSource> source_;
  bool isLarge_ = false;
  std::optional<std::string> obstacle_;
  std::optional<std::vector<SetGaps>> gaps_;
  std::vector<ResultTable> tables_;
};

}  // namespace toplab
