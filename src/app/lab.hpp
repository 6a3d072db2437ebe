#pragma once

#include <map>

#include "app/build/build_state.hpp"
#include "app/compare/compare_state.hpp"
#include "app/edit/edit_state.hpp"
#include "app/exercise/exercise_state.hpp"
#include "app/import/importer.hpp"
#include "app/optimise/optimise_state.hpp"
#include "app/population/population_state.hpp"
#include "app/teaching/presenter.hpp"

namespace toplab {

/// The workspace and the state of every view: all that a link or an autosave can hold.
class Lab {
 public:
  explicit Lab(Host& host) : workspace(host) {}
  Lab(const Lab&) = delete;
  Lab& operator=(const Lab&) = delete;

  /// Brings jobs and results in line with the settings. Call it after anything may have changed.
  void update();
  bool isBusy() const;
  ViewState& shownState() const { return *states_.at(workspace.view); }

  Workspace workspace;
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
  Homework homework{workspace, build, edit};
  ExerciseState exercise{workspace, homework};

 private:
  Presenter presenter_{workspace};
  const std::map<ViewId, ViewState*> states_{
      {ViewId::Build, &build},       {ViewId::Population, &population},
      {ViewId::Compare, &compare},   {ViewId::Optimise, &optimise},
      {ViewId::Edit, &edit},         {ViewId::Check, &check},
      {ViewId::Exercise, &exercise},
  };
};

}  // namespace toplab
