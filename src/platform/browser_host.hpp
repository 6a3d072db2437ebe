#pragma once

#include <deque>

#include "app/host/host.hpp"
#include "platform/browser_share_host.hpp"
#include "platform/worker_executor.hpp"

namespace toplab {

class BrowserHost : public Host {
 public:
  WorkerExecutor& executor() override { return executor_; }
  ShareHost& sharing() override { return sharing_; }
  double now() const override;
  void wakeAfter(double seconds) override;
  bool prefersReducedMotion() const override;
  bool isFullScreen() const override;
  void setFullScreen(bool isOn) override;
  void keepInstance(const std::string& key, std::string_view part, bool isLast) override;
  void forgetInstance(const std::string& key) override;
  void chooseFolder() override;
  void openClipboard() override;
  void chooseFiles() override;
  void download(const std::string& fileName, const std::string& mediaType,
                std::string_view bytes) override;
  void downloadAsPng(const std::string& fileName, const std::string& svg) override;
  void rasterise(const std::string& svg, int width, int height,
                 std::function<void(std::string_view)> receive) override;
  /// Answers the oldest request of rasterise().
  void receivePixels(std::string_view pixels);
  void print(const std::string& html) override;

 private:
  WorkerExecutor executor_;
  BrowserShareHost sharing_;
  std::deque<std::function<void(std::string_view)>> awaitingPixels_;
};

}  // namespace toplab
