#pragma once

#include "app/import/drop.hpp"
#include "app/lab.hpp"
#include "app/share/visit.hpp"

namespace toplab {

/// Hands whatever is picked, dropped or pasted to the part of the page that takes it.
class Intake {
 public:
  Intake(Lab& lab, Visit& visit) : lab_(lab), visit_(visit), task_(lab.workspace.host.executor()) {}

  /// Throws InputError on a bad link.
  void openAtOnce(std::vector<NamedFile> files);
  /// Keeps the page responsive: drops are opened in order, by this or a later update, and a worker
  /// reads those that are large or packed. Faults become notices.
  void take(std::vector<NamedFile> files);
  /// Whether it has turned to another drop.
  bool update();
  bool isBusy() const { return task_.isRunning() || !waiting_.empty(); }

 private:
  DropContext context(bool withResults) const;
  void start(const SharedFiles& files, bool withResults);
  /// Its instances must be those in the library.
  void handOver(SortedDrop drop);
  bool isReading() const;
  void followNotice();

  Lab& lab_;
  Visit& visit_;
  std::deque<std::vector<NamedFile>> waiting_;
  std::string notice_;  // Shown while a large drop is read.
  TaskGroup task_;
};

}  // namespace toplab
