#pragma once

#include "ui/import/import_dialog.hpp"
#include "ui/share/share_dialog.hpp"
#include "ui/shell/help_dialog.hpp"
#include "ui/shell/instance_picker.hpp"
#include "ui/shell/views.hpp"

namespace toplab::ui {

/// The instance picker, the tabs of the views, and the actions that belong to no one view.
class TopBar {
 public:
  TopBar(App& app, const std::vector<ViewTab>& tabs) : app_(app), tabs_(tabs), picker_(app) {}

  float height() const;
  void draw(View& view);
  void drawDialogs();

 private:
  bool isPresenting() const;
  bool hasTwoRows() const;
  void drawTabs(float width);
  void drawActions(View& view);

  App& app_;
  const std::vector<ViewTab>& tabs_;
  InstancePicker picker_;
  ImportDialog importDialog_{app_.importer};
  ShareDialog share_{app_};
  bool isHelpOpen_ = false;
  float actionsWidth_ = 0;  // As the last frame measured it.
};

}  // namespace toplab::ui
