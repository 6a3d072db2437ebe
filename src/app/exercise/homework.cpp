#include "app/exercise/homework.hpp"

#include <algorithm>

#include "io/link/content.hpp"
#include "model/instance_hash.hpp"

namespace toplab {

void Homework::restore(std::optional<Exercise> exercise, std::optional<HandIn> work) {
  own_.exercise = std::move(exercise);
  work_ = {};
  mark_.reset();
  followed_.reset();
  shown_ = -1;
  lastShown_ = 0;
  showsTask = own_.exercise && !work;
  scorer_.hold({});
  if (!own_.exercise) return;

  const Exercise& set = *own_.exercise;
  if (!work) work = shelf_.work(set.key());
  work_ = work.value_or(HandIn());
  work_.exerciseKey = set.key();
  work_.exerciseName = set.name();
  work_.routes.resize(set.asksForRule() ? 0 : set.instances.size());
  if (!set.asksForRule()) return work_.rule.reset();
  if (!work_.rule || !work_.rule->isRule()) work_.rule = startingRule();
  if (showsTask) build_.settings.method = *work_.rule;
  if (runsOfWork().work() > kMostWorkOfLink) scorer_.hold(runsOfWork());
}

void Homework::startAfresh() {
  const auto goOnFrom = [this, set = exercise()](const HandIn& work) {
    restore(set, work);
    shelf_.keep(work_);
    goTo(0);
  };
  workspace_.notices.offer("The work on this exercise is cleared.", "Undo",
                           [goOnFrom, earlier = work_] { goOnFrom(earlier); });
  goOnFrom({});
}

ScoringRequest Homework::runsOfWork() const {
  if (!work_.rule) return {};
  return {exercise()->instances, {bareRule(*work_.rule)}, own_.seed, own_.runs};
}

void Homework::followInstance() {
  if (std::exchange(followed_, workspace_.instance()) == workspace_.instance()) return;
  const std::vector<InstancePtr>& instances = exercise()->instances;
  const auto found = std::ranges::find(instances, problemKey(*followed_),
                                       [](const InstancePtr& each) { return problemKey(*each); });
  shown_ = found == instances.end() ? -1 : static_cast<int>(found - instances.begin());
  if (shown_ < 0) return;
  lastShown_ = shown_;
  // Routes that were drawn on a changed instance, or for another purpose, must not replace these.
  if (!exercise()->asksForRule()) workspace_.draw(work_.routes[shown_]);
}

void Homework::adopt(HandIn work) {
  if (work == work_) return;
  if (work.routes != work_.routes || work.rule != work_.rule) mark_.reset();
  work_ = std::move(work);
  shelf_.keep(work_);
}

void Homework::update() {
  if (!exercise()) return;
  followInstance();
  HandIn work = work_;
  if (exercise()->asksForRule()) {
    if (build_.settings.method.isRule()) work.rule = build_.settings.method;
  } else if (shown_ >= 0) {
    work.routes[shown_] = workspace_.drawnRoutes();
  }
  adopt(std::move(work));
  scorer_.follow(runsOfWork());
  if (!mark_ && scorer_.isComplete()) mark_ = scoreAnswer(own_, work_, scorer_);
}

void Homework::goTo(size_t instance) {
  if (std::cmp_not_equal(instance, shown_)) workspace_.open(exercise()->instances.at(instance));
  if (exercise()->asksForRule()) {
    workspace_.view = ViewId::Build;
    if (build_.settings.isRace) build_.stopWatching();
    build_.settings.method = *work_.rule;
  } else {
    workspace_.view = ViewId::Edit;
    edit_.settings.mode = EditMode::Routes;
  }
  update();
}

bool Homework::isAtWork() const {
  if (shown_ < 0) return false;
  if (exercise()->asksForRule())
    return workspace_.view == ViewId::Build && build_.settings.method.isRule();
  return workspace_.view == ViewId::Edit && edit_.settings.mode == EditMode::Routes;
}

void Homework::setName(std::string name) {
  HandIn work = work_;
  work.name = std::move(name);
  adopt(std::move(work));
}

std::string Homework::whatIsMissing() const {
  const auto isEmpty = [](const Routes& routes) { return countVisits(routes) == 0; };
  if (!exercise()->asksForRule() && std::ranges::all_of(work_.routes, isEmpty))
    return "Draw your routes first.";
  return plainName(work_.name).empty() ? "Type your name to get the link and the file." : "";
}

HandIn Homework::handIn() {
  HandIn work = work_;
  if (work.sender == 0) work.sender = shelf_.sender(work.exerciseKey);
  work.seconds = static_cast<std::int64_t>(workspace_.host.sharing().milliseconds() / 1'000);
  adopt(work);
  work.name = plainName(work.name);
  if (work.rule) work.rule = bareRule(*work.rule);
  return work;
}

}  // namespace toplab
