#pragma once

#include "app/build/build_state.hpp"
#include "app/edit/edit_state.hpp"
#include "app/exercise/exercise_shelf.hpp"
#include "jobs/exercise/marks.hpp"

namespace toplab {

/// The student's side of an exercise. They work in Build or in Edit, as anyone does. This follows
/// the rule or the routes there, and scores them as the teacher will.
class Homework {
 public:
  Homework(Workspace& workspace, BuildState& build, EditState& edit)
      : workspace_(workspace), build_(build), edit_(edit) {}

  /// Absent while there is none to work on.
  const std::optional<Exercise>& exercise() const { return own_.exercise; }
  const HandIn& work() const { return work_; }
  /// Takes over from a stored state. Without work, it goes on from what this browser has kept.
  void restore(std::optional<Exercise> exercise, std::optional<HandIn> work);
  /// Clears the name and the answer, as the next student at a shared computer must.
  void startAfresh();
  void leave() { restore({}, {}); }

  void update();
  bool isBusy() const { return scorer_.isRunning(); }
  /// The score of the work, or null while it is not known.
  const Mark* mark() const { return mark_ ? &*mark_ : nullptr; }
  /// Starts the runs that a link has left for the student to start.
  void score() { scorer_.resume(); }

  /// Which of the exercise's instances is on the map, unchanged, or -1.
  int shownInstance() const { return shown_; }
  /// Shows an instance in the view where the work is done, with the work so far.
  void goTo(size_t instance);
  /// The same for the one that was last shown.
  void goBack() { goTo(lastShown_); }
  /// Whether the instance, the view and its method are those of the work.
  bool isAtWork() const;

  void setName(std::string name);
  /// Why the work cannot be handed in yet, or "".
  std::string whatIsMissing() const;
  /// The work as of now.
  HandIn handIn();

  bool showsTask = false;

 private:
  ScoringRequest runsOfWork() const;
  void followInstance();
  void adopt(HandIn work);

  Workspace& workspace_;
  BuildState& build_;
  EditState& edit_;
  ExerciseShelf shelf_{workspace_.host.sharing()};
  RuleScorer scorer_{workspace_.host.executor()};
  Marking own_;
  HandIn work_;
  std::optional<Mark> mark_;
  InstancePtr followed_;
  int shown_ = -1;
  size_t lastShown_ = 0;
};

}  // namespace toplab
