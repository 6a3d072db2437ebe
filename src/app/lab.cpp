#include "app/lab.hpp"

#include <algorithm>

namespace toplab {

void Lab::update() {
  workspace.notices.dropExpired();
  library.update();
  importer.update();
  presenter_.update();
  homework.update();
  for (const auto& [view, state] : states_) state->update(view == workspace.view);
}

bool Lab::isBusy() const {
  return importer.isBusy() || library.isBusy() || homework.isBusy() ||
         std::any_of(states_.begin(), states_.end(),
                     [](const auto& entry) { return entry.second->isBusy(); });
}

}  // namespace toplab
