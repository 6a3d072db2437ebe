#pragma once

#include "app/lab.hpp"
#include "app/share/visit.hpp"
#include "app/shell/theme_choice.hpp"

namespace toplab {

/// The whole page: the lab, and what stores and shares it.
class App : public Lab {
 public:
  using Lab::Lab;

  ThemeChoice theme{workspace.host.sharing()};
  Sharing sharing{*this, workspace.host.sharing()};
  Visit visit{*this, sharing, workspace.host.sharing()};
};

}  // namespace toplab
