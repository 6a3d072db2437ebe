#pragma once

#include "app/share/autosave_store.hpp"
#include "app/share/sharing.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// Writes the state to its slot whenever it has changed, and keeps the results.
class Autosaver {
 public:
  Autosaver(Lab& lab, Sharing& sharing, ShareHost& host, AutosaveStore& store)
      : lab_(lab),
        sharing_(sharing),
        host_(host),
        store_(store),
        storing_(lab.workspace.host.executor()),
        sealing_(lab.workspace.host.executor()) {}

  /// From now on, changes go to this slot. The first also gives the tab's history this mark.
  void begin(std::string slot, std::string mark);
  /// Saves for the last time in this slot. Returns the sealed state, or "" when it is too large.
  std::string leave();
  bool hasChanged() const { return hasChanged_; }
  /// So that the state is saved even without a change.
  void forgetLastRecord() { lastRecord_.clear(); }
  void forgetMark() { isMarked_ = false; }

  /// Saves at once. True when that gave a notice.
  bool save();
  /// Begins to save the state as it is now in steps, so that frames can come between. False while a
  /// worker is at an earlier part of that.
  bool prepare();
  /// Takes the next of those steps. True when that gave a notice.
  bool goOn();
  /// Whether steps remain. A worker takes over those of a large state.
  bool hasSteps() const { return saving_.has_value(); }

 private:
  struct Snapshot {
    std::string record;  // "" when there is too much.
    std::string title;
    std::string state;  // The record once it is sealed.
  };

  bool isOn() const { return !slot_.empty() && !sharing_.isEmbedded; }
  Snapshot snapshot();
  void prepareImportedResults();
  void seal();
  void stopSteps();
  bool write(std::string state, std::string title);
  void saveState(Snapshot snapshot);
  /// False when some of them could not be stored.
  bool saveResults();
  void saveResultsOrWarn();
  std::string latestNotice() const;

  Lab& lab_;
  Sharing& sharing_;
  ShareHost& host_;
  AutosaveStore& store_;
  std::string slot_, mark_;
  std::string lastRecord_;
  std::optional<Snapshot> saving_;
  bool hasChanged_ = false;
  bool isMarked_ = false;
  bool hasWarned_ = false;
  TaskGroup storing_, sealing_;
};

}  // namespace toplab
