#pragma once

#include "app/import/intake.hpp"
#include "app/lab.hpp"
#include "app/share/visit.hpp"
#include "app/shell/theme_choice.hpp"
#include "app/shell/welcome.hpp"

namespace toplab {

/// The whole page: the lab, and what stores and shares it.
class App : public Lab {
 public:
  using Lab::Lab;

  /// Takes whatever is picked, dropped or pasted. Throws InputError on a bad link.
  void open(std::vector<NamedFile> files) {
    if (exercise.receive(files)) return;
    if (files.size() != 1 || !visit.openFile(files[0].bytes)) openFiles(std::move(files));
  }

  void update() {
    intake.update();
    Lab::update();
  }
  bool isBusy() const { return intake.isBusy() || Lab::isBusy(); }

  /// The way to open() that keeps the page responsive.
  Intake intake{workspace, library, importer,
                [this](std::vector<NamedFile> files) { open(std::move(files)); }};
  ThemeChoice theme{workspace.host.sharing()};
  Welcome welcome{workspace.host.sharing()};
  Sharing sharing{*this, workspace.host.sharing()};
  Visit visit{*this, sharing, workspace.host.sharing()};
};

}  // namespace toplab
