#pragma once

#include <map>

#include "app/share/autosave_store.hpp"
#include "app/share/sharing.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// Decides what a tab shows when it arrives at an address, and saves its work as it goes on.
///
/// Each entry of a tab's history writes to a slot of its own, and only once something has changed.
/// So no tab and no link ever overwrites the work of another.
class Visit {
 public:
  Visit(Lab& lab, Sharing& sharing, ShareHost& host)
      : store(host),
        lab_(lab),
        sharing_(sharing),
        host_(host),
        storing_(lab.workspace.host.executor()) {}

  struct Arrival {
    std::string link;  ///< The fragment, or the state of a saved page.
    std::string mark;  ///< What ShareHost::markHistory left with this entry.
    bool isReload = false;
  };

  /// When the page loads, and when its fragment changes.
  void arrive(const Arrival& arrival);
  /// Opens a file that is a link, a saved page or a saved document. False for any other. Throws
  /// InputError, and changes nothing, on a bad link.
  bool openFile(std::string_view bytes);
  /// The same for what stateInFile() has found.
  void openState(const std::string& link);
  /// Goes on from an autosave, which stays as it is.
  void resume(const std::string& slot);
  /// Saves if anything has changed. True when that gave a notice.
  bool save();
  /// Does the part of save() that is slow for a large state, so that a frame can come between.
  /// False while that goes on in a worker, or in later turns.
  bool prepareToSave();

  const std::string& slot() const { return slot_; }

  AutosaveStore store;

 private:
  std::string stateOf(const std::string& slot) const;
  std::string presentRecord();
  bool write(const std::string& record);
  void prepareImportedResults();
  void saveState();
  /// False when some of them could not be stored.
  bool saveResults();
  /// Returns the slot that holds the work that is left, or "".
  std::string leave();
  void begin(std::string slot, std::string origin);
  bool show(const std::string& slot);
  void arriveAtLink(const std::string& link, const std::string& left);
  void showShared(StoredState state);
  void offerWayBack(const std::string& slot);

  Lab& lab_;
  Sharing& sharing_;
  ShareHost& host_;
  std::string slot_;
  std::string origin_;  // The slot that this one goes on from, until it has been written.
  std::string lastRecord_;
  std::string preparedRecord_, preparedState_;  // The second is the first, sealed.
  bool hasChanged_ = false;
  bool isMarkedAsOwn_ = false;
  bool hasWarned_ = false;
  std::map<std::string, std::string> left_;  // Sealed states, for Back even without storage.
  TaskGroup storing_;
};

}  // namespace toplab
