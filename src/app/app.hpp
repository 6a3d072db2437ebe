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

  void open(std::vector<NamedFile> files) { intake.openAtOnce(std::move(files)); }

  void update() {
    do {
      Lab::update();
    } while (intake.update());
  }
  bool isBusy() const { return intake.isBusy() || Lab::isBusy(); }

  ThemeChoice theme{workspace.host.sharing()};
  Welcome welcome{workspace.host.sharing()};
  Sharing sharing{*this, workspace.host.sharing()};
  Visit visit{*this, sharing, workspace.host.sharing()};
  Intake intake{*this, visit};
};

}  // namespace toplab
