#include "ui/shell/views.hpp"

#include "ui/build/build_view.hpp"
#include "ui/check/check_view.hpp"
#include "ui/compare/compare_view.hpp"
#include "ui/edit/edit_view.hpp"
#include "ui/exercise/exercise_view.hpp"
#include "ui/optimise/optimise_view.hpp"
#include "ui/population/population_view.hpp"

namespace toplab::ui {

std::vector<ViewTab> makeViews(App& app) {
  std::vector<ViewTab> tabs;
  tabs.push_back({ViewId::Build, "Build", std::make_unique<BuildView>(app)});
  tabs.push_back({ViewId::Population, "Population", std::make_unique<PopulationView>(app)});
  tabs.push_back({ViewId::Compare, "Compare", std::make_unique<CompareView>(app)});
  tabs.push_back({ViewId::Optimise, "Optimise", std::make_unique<OptimiseView>(app)});
  tabs.push_back({ViewId::Edit, "Edit", std::make_unique<EditView>(app)});
  tabs.push_back({ViewId::Check, "Check", std::make_unique<CheckView>(app)});
  tabs.push_back({ViewId::Exercise, "Exercise", std::make_unique<ExerciseView>(app)});
  return tabs;
}

}  // namespace toplab::ui
