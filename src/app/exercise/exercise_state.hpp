#pragma once

#include "app/exercise/exercise_settings.hpp"
#include "app/exercise/homework.hpp"
#include "app/population/population_state.hpp"
#include "io/exercise/delivery.hpp"

namespace toplab {

/// The Exercise view, which is the teacher's: setting an exercise, and marking what comes back.
class ExerciseState : public ViewState {
 public:
  ExerciseState(Workspace& workspace, const Homework& homework)
      : shelf(workspace.host.sharing()),
        rules(workspace.host.executor()),
        rivals(workspace.host.executor()),
        workspace_(workspace),
        homework_(homework) {}

  /// Whether the view has a tab.
  bool isOpen() const { return isOpen_; }
  const Marking& marking() const { return marking_; }

  /// Each of these shows the view. What it replaces stays on the shelf.
  void startNew();
  void startMarking();
  void markExercise(Exercise exercise);
  void resume(std::uint64_t key);
  void close();
  /// Takes another exercise off the shelf.
  void forget(std::uint64_t key);
  /// Takes over from a stored state.
  void restore(std::optional<Marking> marking);

  /// Changes the exercise or how it is marked.
  void revise(const std::function<void(Marking&)>& edit);
  /// Whether hand-ins depend on the title, the kind and the instances as they are.
  bool isFixed() const;
  /// Why the exercise cannot go out yet, or "".
  std::string whatIsMissing() const;
  /// The exercise, which this browser then keeps. Throws InputError if something is missing.
  const Exercise& giveOut();
  void saveCopy();
  void saveTable();

  bool isMarking() const;
  /// Changes nothing unless it isForTeacher().
  void receive(const Delivery& delivery);
  /// By their places in Marking::received.
  void remove(size_t first, size_t count);

  /// Null while rules are still to run.
  const std::vector<Mark>* marks() const { return marks_ ? &*marks_ : nullptr; }
  /// The place in Marking::instances of the one on the map.
  size_t shownInstance() const;
  /// Of the ranked hand-ins on that instance, or null.
  const std::shared_ptr<const DiversityMatrix>& matrix() const { return matrix_; }

  void update(bool isShown) override;
  bool isBusy() const override;
  /// None, since the map is not that of the workspace.
  const Solution* shownSolution() const override { return nullptr; }
  Json document() const override;
  std::string summary() const override;

  ExerciseSettings settings;
  RunPair selected;  ///< Rows of marks().
  ExerciseShelf shelf;
  RuleScorer rules;   ///< The class's.
  RuleScorer rivals;  ///< The heuristics, for the score to beat.

 private:
  void show(ExerciseStep step);
  void replaceBy(Marking marking);
  std::optional<Exercise> findExercise(std::uint64_t key, const Delivery& delivery) const;
  void turnTo(Marking next);
  void turnToExerciseOf(const Delivery& delivery, bool isMarking);
  void joinShelf();
  void writeToShelf();
  void shelve();
  void forgetMarks();
  void followPicker(bool isShown);
  void followMatrix();

  Workspace& workspace_;
  const Homework& homework_;
  Marking marking_;
  bool isOpen_ = false;
  bool isStale_ = false;
  bool hasWarned_ = false;
  std::uint64_t joinedKey_ = 0;
  InstancePtr picked_;
  std::optional<std::vector<Mark>> marks_;
  PopulationJob matrixJob_{workspace_.host.executor()};
  PopulationRequest measured_;
  std::shared_ptr<const DiversityMatrix> matrix_;
};

}  // namespace toplab
