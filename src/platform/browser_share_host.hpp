#pragma once

#include "app/host/share_host.hpp"

namespace toplab {

/// Its glue is web/sharing.js.
class BrowserShareHost : public ShareHost {
 public:
  std::string pageAddress() const override;
  void markHistory(const std::string& mark, bool keepsFragment) override;
  void openTab(const std::string& address) override;
  void copyText(const std::string& text) override;
  void savePage(const std::string& title, const std::string& state) override;
  double milliseconds() const override;
  std::vector<std::string> storedKeys() const override;
  std::string stored(const std::string& key) const override;
  bool store(const std::string& key, const std::string& value) override;
  std::string uniqueName() override;
};

}  // namespace toplab
