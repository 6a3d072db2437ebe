#pragma once

#include <map>

#include "app/build_state.hpp"
#include "app/compare/compare_state.hpp"
#include "app/edit/edit_state.hpp"
#include "app/import/importer.hpp"
#include "app/optimise_state.hpp"
#include "app/population_state.hpp"
#include "app/share/visit.hpp"
#include "app/teaching/presenter.hpp"
#include "app/theme_choice.hpp"

namespace toplab {

/// The whole state of the page.
class App {
 public:
  explicit App(Host& host) : workspace(host) {}
  App(const App&) = delete;
  App& operator=(const App&) = delete;

  /// Brings jobs and results in line with the settings. Call it after anything may have changed.
  void update();
  bool isBusy() const;
  ViewState& shownState() const { return *states_.at(workspace.view); }

  Workspace workspace;
  ThemeChoice theme{workspace.host.sharing()};
  /// Instances that the user has opened, in the order of the picker.
  std::vector<InstancePtr> opened;
  Library library{workspace, opened};
  CheckState check{workspace};
  OptimiseState optimise{workspace};
  Importer importer{workspace, library, check, optimise};

  BuildState build{workspace};
  PopulationState population{workspace};
  CompareState compare{workspace, opened};
  EditState edit{workspace, optimise};

  Sharing sharing{*this, workspace.host.sharing()};
  Visit visit{*this, sharing, workspace.host.sharing()};

 private:
  Presenter presenter_{workspace};
  const std::map<ViewId, ViewState*> states_{
      {ViewId::Build, &build},     {ViewId::Population, &population},
      {ViewId::Compare, &compare}, {ViewId::Optimise, &optimise},
      {ViewId::Edit, &edit},       {ViewId::Check, &check},
  };
};

}  // namespace toplab
