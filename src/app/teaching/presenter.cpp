#include "app/teaching/presenter.hpp"

#include <utility>

namespace toplab {

void Presenter::update() {
  // The browser keeps the Escape key that ends its full screen to itself.
  const bool isFullScreen = wasPresenting_ && workspace_.host.isFullScreen();
  const bool hasLeft = std::exchange(wasFullScreen_, isFullScreen) && !isFullScreen;
  if (hasLeft && workspace_.chrome == Chrome::Presentation) workspace_.chrome = Chrome::Full;

  const bool isPresenting = workspace_.chrome == Chrome::Presentation;
  if (std::exchange(wasPresenting_, isPresenting) != isPresenting) {
    workspace_.host.setFullScreen(isPresenting);
  }
}

}  // namespace toplab
