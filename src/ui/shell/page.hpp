#pragma once

#include "ui/context.hpp"
#include "ui/exercise/homework_bar.hpp"
#include "ui/shell/panels.hpp"
#include "ui/shell/top_bar.hpp"

namespace toplab::ui {

/// Lays out the whole page.
class Page {
 public:
  explicit Page(App& app) : app_(app), tabs_(makeViews(app)), topBar_(app, tabs_) {}

  /// How many CSS pixels make one interface pixel in a window of this size.
  float zoomFor(ImVec2 window) const;
  /// Call before ImGui::NewFrame().
  void prepareFrame(bool systemIsDark);
  void draw();

 private:
  View& shownView() const;

  App& app_;
  std::vector<ViewTab> tabs_;
  TopBar topBar_;
  HomeworkBar homeworkBar_{app_};
  Panels panels_{app_};
  float heightOfNotices_ = 0;
  const Palette* appliedPalette_ = nullptr;
};

}  // namespace toplab::ui
