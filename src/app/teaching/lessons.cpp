#include "app/teaching/lessons.hpp"

#include "model/built_in.hpp"

namespace toplab {
namespace {

bool showsInstanceOf(const Workspace& workspace, const Lesson& lesson) {
  return workspace.instance()->data() == builtInInstance(lesson.instance)->data();
}

}  // namespace

const Lesson* shownLesson(const Workspace& workspace) {
  const bool exists = workspace.lesson >= 1 && workspace.lesson <= std::ssize(lessons());
  return exists ? &lessons()[workspace.lesson - 1] : nullptr;
}

void openLesson(Lab& lab, int number) {
  lab.workspace.lesson = number;
  if (const Lesson* lesson = shownLesson(lab.workspace)) {
    showExhibit(lab, *lesson, lesson->exhibits.front());
  }
}

void showExhibit(Lab& lab, const Lesson& lesson, const Exhibit& exhibit) {
  Workspace& workspace = lab.workspace;
  if (!showsInstanceOf(workspace, lesson)) workspace.open(builtInInstance(lesson.instance));
  workspace.view = exhibit.view;
  const Method method = parseMethod(exhibit.method);
  if (exhibit.view == ViewId::Build) {
    lab.build.stopWatching();
    lab.build.settings = {.method = method, .step = exhibit.step, .isRace = exhibit.isRace};
  }
  if (exhibit.view == ViewId::Population) {
    lab.population.settings = {.method = method, .measure = exhibit.measure};
  }
  if (exhibit.view == ViewId::Compare) {
    lab.compare.settings = {.display = {.tab = CompareTab::Diversity}};
    lab.compare.run();
  }
  if (exhibit.view == ViewId::Edit) {
    lab.edit.settings.mode = EditMode::Routes;
    lab.edit.settings.showsRivals = true;
  }
}

bool isShowing(const Lab& lab, const Lesson& lesson, const Exhibit& exhibit) {
  const Workspace& workspace = lab.workspace;
  if (workspace.view != exhibit.view || workspace.instance()->name() != lesson.instance)
    return false;
  if (exhibit.view == ViewId::Population) {
    const PopulationSettings& settings = lab.population.settings;
    return methodId(settings.method) == exhibit.method && settings.measure == exhibit.measure;
  }
  if (exhibit.view != ViewId::Build) return true;
  const BuildState& build = lab.build;
  if (exhibit.isRace || build.settings.isRace) return exhibit.isRace == build.settings.isRace;
  const bool isAtEnd = build.isWatching() && build.shownStep() == build.lastStep();
  return methodId(build.settings.method) == exhibit.method &&
         isAtEnd == (exhibit.step == kLastStep);
}

}  // namespace toplab
