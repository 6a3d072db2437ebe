#pragma once

#include <string>
#include <vector>

namespace toplab {

/// What sharing and autosave need from the browser.
class ShareHost {
 public:
  virtual ~ShareHost() = default;

  /// Without its fragment.
  virtual std::string pageAddress() const = 0;
  /// Keeps `mark` with the tab's history entry, which hands it back after a reload.
  virtual void markHistory(const std::string& mark, bool keepsFragment) = 0;
  virtual void openTab(const std::string& address) = 0;
  /// The outcome arrives in Sharing::copying.
  virtual void copyText(const std::string& text) = 0;
  /// Downloads this very page with a sealed state in it.
  virtual void savePage(const std::string& title, const std::string& state) = 0;

  /// Since 1970.
  virtual double milliseconds() const = 0;
  /// Storage that all tabs share. When it is blocked, it looks empty.
  virtual std::vector<std::string> storedKeys() const = 0;
  /// "" when there is none.
  virtual std::string stored(const std::string& key) const = 0;
  /// Storing "" removes the key. False when storage is full or blocked.
  virtual bool store(const std::string& key, const std::string& value) = 0;
  /// One that no other tab has.
  virtual std::string uniqueName() = 0;
};

}  // namespace toplab
