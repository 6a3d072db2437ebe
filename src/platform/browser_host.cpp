#include "platform/browser_host.hpp"

#include <emscripten.h>

#include "platform/bridge.hpp"

namespace toplab {

double BrowserHost::now() const { return emscripten_get_now() / 1000; }

void BrowserHost::wakeAfter(double seconds) { browser().call<void>("wakeAfter", seconds); }

bool BrowserHost::prefersReducedMotion() const {
  return browser().call<bool>("prefersReducedMotion");
}

bool BrowserHost::isFullScreen() const { return browser().call<bool>("isFullScreen"); }

void BrowserHost::setFullScreen(bool isOn) { browser().call<void>("setFullScreen", isOn); }

void BrowserHost::keepInstance(const std::string& key, std::string_view part, bool isLast) {
  browser().call<void>("keepInstance", key, byteView(part), isLast);
}

void BrowserHost::forgetInstance(const std::string& key) {
  browser().call<void>("forgetInstance", key);
}

void BrowserHost::chooseFolder() { browser().call<void>("chooseFolder"); }

void BrowserHost::openClipboard() { browser().call<void>("openClipboard"); }

void BrowserHost::chooseFiles() { browser().call<void>("chooseFiles"); }

void BrowserHost::download(const std::string& fileName, const std::string& mediaType,
                           std::string_view bytes) {
  browser().call<void>("download", fileName, mediaType, byteView(bytes));
}

void BrowserHost::downloadAsPng(const std::string& fileName, const std::string& svg) {
  browser().call<void>("downloadAsPng", fileName, svg);
}

void BrowserHost::rasterise(const std::string& svg, int width, int height,
                            std::function<void(std::string_view)> receive) {
  awaitingPixels_.push_back(std::move(receive));
  browser().call<void>("rasterise", svg, width, height);
}

void BrowserHost::receivePixels(std::string_view pixels) {
  const auto receive = std::move(awaitingPixels_.front());
  awaitingPixels_.pop_front();
  receive(pixels);
}

void BrowserHost::print(const std::string& html) { browser().call<void>("print", html); }

}  // namespace toplab
