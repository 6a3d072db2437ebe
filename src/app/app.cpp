#include "app/app.hpp"

#include <algorithm>

namespace toplab {

void App::update() {
  workspace.notices.dropExpired();
  presenter_.update();
  for (const auto& [view, state] : states_) state->update(view == workspace.view);
}

bool App::isBusy() const {
  return std::any_of(states_.begin(), states_.end(),
                     [](const auto& entry) { return entry.second->isBusy(); });
}

}  // namespace toplab
