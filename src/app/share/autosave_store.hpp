#pragma once

#include <optional>

#include "app/host/share_host.hpp"

namespace toplab {

struct AutosaveRecord {
  std::string slot;
  double savedAt = 0;  ///< In milliseconds since 1970.
  std::string state;   ///< Sealed.
  std::string title;
};

/// The autosaves of all tabs, each in a slot of its own.
class AutosaveStore {
 public:
  explicit AutosaveStore(ShareHost& host) : host_(host) {}

  std::optional<AutosaveRecord> find(const std::string& slot) const;
  /// The newest first.
  std::vector<AutosaveRecord> all(const std::string& skippedSlot = "") const;
  /// False when storage is full or blocked.
  bool keep(const AutosaveRecord& record);
  void forget(const std::string& slot);

 private:
  void forgetOldest(const AutosaveRecord& newest);
  bool makeRoom(const AutosaveRecord& record);

  ShareHost& host_;
};

/// "just now", "5 minutes ago", "2 days ago".
std::string ageText(double milliseconds);

}  // namespace toplab
