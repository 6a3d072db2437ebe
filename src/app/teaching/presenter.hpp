#pragma once

#include "app/workspace/workspace.hpp"

namespace toplab {

/// Enters and leaves the browser's full screen together with presentation mode.
class Presenter {
 public:
  explicit Presenter(Workspace& workspace) : workspace_(workspace) {}

  void update();

 private:
  Workspace& workspace_;
  bool wasPresenting_ = false;
  bool wasFullScreen_ = false;
};

}  // namespace toplab
