#pragma once

#include <map>

#include "app/share/autosaver.hpp"

namespace toplab {

/// Decides what a tab shows when it arrives at an address, and where its work is saved.
///
/// Each entry of a tab's history writes to a slot of its own, and only once something has changed.
/// So no tab and no link ever overwrites the work of another.
class Visit {
 public:
  Visit(Lab& lab, Sharing& sharing, ShareHost& host)
      : store(host), saver(lab, sharing, host, store), lab_(lab), sharing_(sharing), host_(host) {}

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
  bool save() { return saver.save(); }

  const std::string& slot() const { return slot_; }

  AutosaveStore store;
  Autosaver saver;

 private:
  std::string stateOf(const std::string& slot) const;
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
  std::map<std::string, std::string> left_;  // Sealed states, for Back even without storage.
};

}  // namespace toplab
