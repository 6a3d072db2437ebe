#include "platform/browser_share_host.hpp"

#include "platform/bridge.hpp"

namespace toplab {

std::string BrowserShareHost::pageAddress() const {
  return browser().call<std::string>("pageAddress");
}

void BrowserShareHost::markHistory(const std::string& mark, bool keepsFragment) {
  browser().call<void>("markHistory", mark, keepsFragment);
}

void BrowserShareHost::openTab(const std::string& address) {
  browser().call<void>("openTab", address);
}

void BrowserShareHost::copyText(const std::string& text) { browser().call<void>("copyText", text); }

void BrowserShareHost::savePage(const std::string& title, const std::string& state) {
  browser().call<void>("savePage", title, state);
}

double BrowserShareHost::milliseconds() const {
  return emscripten::val::global("Date").call<double>("now");
}

std::vector<std::string> BrowserShareHost::storedKeys() const {
  return emscripten::vecFromJSArray<std::string>(browser().call<emscripten::val>("storedKeys"));
}

std::string BrowserShareHost::stored(const std::string& key) const {
  return browser().call<std::string>("stored", key);
}

bool BrowserShareHost::store(const std::string& key, const std::string& value) {
  return browser().call<bool>("store", key, byteView(value));
}

std::string BrowserShareHost::uniqueName() { return browser().call<std::string>("uniqueName"); }

}  // namespace toplab
