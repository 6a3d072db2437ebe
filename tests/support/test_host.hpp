#pragma once

#include <map>

#include "app/app.hpp"
#include "jobs/tasks/thread_executor.hpp"
#include "support/test_share_host.hpp"

namespace toplab::testing {

/// A browser's stand-in, with a clock that tests set.
class TestHost : public Host {
 public:
  ThreadExecutor& executor() override { return executor_; }
  TestShareHost& sharing() override { return sharing_; }
  double now() const override { return clock; }
  void wakeAfter(double /*seconds*/) override {}
  bool prefersReducedMotion() const override { return reducesMotion; }
  bool isFullScreen() const override { return fillsScreen; }
  void setFullScreen(bool isOn) override { fillsScreen = isOn; }
  void keepInstance(const std::string& key, std::string_view part, bool isLast) override {
    arriving_[key] += part;
    if (isLast) keptInstances[key] = arriving_.extract(key).mapped();
  }
  void forgetInstance(const std::string& key) override {
    arriving_.erase(key);
    keptInstances.erase(key);
  }
  void chooseFolder() override {}
  void openClipboard() override {}
  void chooseFiles() override {}
  void download(const std::string& fileName, const std::string& /*mediaType*/,
                std::string_view bytes) override {
    downloads[fileName] = bytes;
  }
  void downloadAsPng(const std::string& fileName, const std::string& svg) override {
    downloads[fileName] = svg;
  }
  void rasterise(const std::string& svg, int width, int height,
                 std::function<void(std::string_view)> receive) override {
    drawings.push_back({svg, 4 * width * height, std::move(receive)});
  }
  void print(const std::string& html) override { printed = html; }

  struct PendingDrawing {
    std::string svg;
    int bytes;
    std::function<void(std::string_view)> receive;
  };

  std::vector<PendingDrawing> drawings;
  std::map<std::string, std::string> keptInstances;
  double clock = 0;
  bool reducesMotion = false;
  bool fillsScreen = false;
  std::map<std::string, std::string> downloads;
  std::string printed;

 private:
  ThreadExecutor executor_{2};
  TestShareHost sharing_;
  std::map<std::string, std::string> arriving_;
};

struct TestPage {
  /// Updates the app as the page would, until no job is left.
  void settle() {
    do {
      app.update();
    } while (host.executor().deliverNext());
  }

  TestHost host;
  App app{host};
};

}  // namespace toplab::testing
