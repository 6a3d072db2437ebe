#pragma once

#include <map>
#include <memory>

#include "app/host/share_host.hpp"

namespace toplab::testing {

/// What the tabs of one browser have in common.
struct TestProfile {
  std::map<std::string, std::string> storage;
  size_t quota = 5'000'000;
  int names = 0;
  double clock = 0;
};

class TestShareHost : public ShareHost {
 public:
  std::string pageAddress() const override { return address; }
  void markHistory(const std::string& given, bool keepsFragment) override {
    mark = given;
    hasDroppedFragment |= !keepsFragment;
  }
  void openTab(const std::string& target) override { handedOut = target; }
  void copyText(const std::string& text) override { handedOut = text; }
  void savePage(const std::string& /*title*/, const std::string& state) override {
    handedOut = state;
  }
  double milliseconds() const override { return ++profile->clock; }
  std::vector<std::string> storedKeys() const override {
    std::vector<std::string> keys;
    for (const auto& entry : profile->storage) keys.push_back(entry.first);
    return keys;
  }
  std::string stored(const std::string& key) const override {
    return profile->storage.contains(key) ? profile->storage.at(key) : "";
  }
  bool store(const std::string& key, const std::string& value) override {
    if (value.empty()) return profile->storage.erase(key), true;
    size_t used = value.size();
    for (const auto& entry : profile->storage) used += entry.first == key ? 0 : entry.second.size();
    if (used <= profile->quota) profile->storage[key] = value;
    return used <= profile->quota;
  }
  std::string uniqueName() override { return "tab" + std::to_string(++profile->names); }

  std::shared_ptr<TestProfile> profile = std::make_shared<TestProfile>();
  std::string address = "https://example.org/toplab/";
  std::string mark;
  bool hasDroppedFragment = false;
  std::string handedOut;  ///< The last address, text or state.
};

}  // namespace toplab::testing
