#pragma once

#include <memory>

#include "ui/view.hpp"

namespace toplab::ui {

struct ViewTab {
  ViewId id;
  const char* label;
  std::unique_ptr<View> view;
};

/// In the order of their tabs.
std::vector<ViewTab> makeViews(App& app);

}  // namespace toplab::ui
