#pragma once

#include <string>
#include <string_view>

#include "app/host/share_host.hpp"
#include "jobs/tasks/executor.hpp"

namespace toplab {

/// More go to a worker, since they would hold up the page.
inline constexpr size_t kMostBytesReadAtOnce = 40'000;

/// What the page needs from its surroundings: the browser, or a stand-in in tests.
class Host {
 public:
  virtual ~Host() = default;

  virtual Executor& executor() = 0;
  virtual ShareHost& sharing() = 0;
  /// Seconds on a steady clock.
  virtual double now() const = 0;
  /// Asks for an update and a frame after a delay. Nothing runs otherwise while the page is idle.
  virtual void wakeAfter(double seconds) = 0;

  /// Whether the user has asked for nothing to move by itself.
  virtual bool prefersReducedMotion() const = 0;
  virtual bool isFullScreen() const = 0;
  /// A request, which the browser grants later or not at all.
  virtual void setFullScreen(bool isOn) = 0;

  /// Stores an instance's document for later visits, once its last part has come.
  virtual void keepInstance(const std::string& key, std::string_view part, bool isLast) = 0;
  virtual void forgetInstance(const std::string& key) = 0;

  /// What each of these finds goes to Importer::open.
  virtual void chooseFolder() = 0;
  virtual void openClipboard() = 0;
  virtual void chooseFiles() = 0;

  virtual void download(const std::string& fileName, const std::string& mediaType,
                        std::string_view bytes) = 0;
  virtual void downloadAsPng(const std::string& fileName, const std::string& svg) = 0;
  /// Draws an SVG file on so many pixels. `receive` later gets them, as red, green, blue and alpha;
  /// or none, when the user has been told why not.
  virtual void rasterise(const std::string& svg, int width, int height,
                         std::function<void(std::string_view pixels)> receive) = 0;
  /// Opens the dialog that prints this HTML in place of the page.
  virtual void print(const std::string& html) = 0;
};

}  // namespace toplab
