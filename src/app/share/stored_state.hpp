#pragma once

#include "app/lab.hpp"
#include "io/exercise/exercise_codec.hpp"
#include "io/link/content.hpp"

namespace toplab {

/// A study as it was run, which the settings may have left behind since.
struct StoredStudy {
  std::optional<CompareRequest> request;  ///< Absent when the settings still ask for it.
  std::optional<RunRef> chosenRun;
};

/// The page's state as links, saved pages, saved documents and autosave hold it. The methods, seeds
/// and routes are those of `content`: the same members of the settings are not stored.
struct StoredState {
  LinkContent content;
  std::optional<Camera> camera;  ///< Absent when it shows the whole map.
  Chrome chrome = Chrome::Full;
  int lesson = 0;
  BuildSettings build;
  PopulationSettings population;
  CompareSettings compare;
  std::optional<StoredStudy> study;
  OptimiseSettings optimise;
  SolveOutcome search;  ///< The story of content.optimised.
  int shownMember = -1;
  EditSettings edit;
  int chosenAnswer = 0;
  std::optional<Solution> unshownBest;  ///< The plan's routes, if `content` has none of them.
  ExerciseParts exercise;
  ExerciseSettings exerciseSettings;
  bool showsExercise = false;
};

/// The record, to be sealed. Throws InputError when it would be too large to read again.
std::string encodeState(StoredState state, InstanceCodec& codec);
/// Throws InputError on a record that makes no sense.
StoredState decodeState(std::string_view record);

/// How much is stored, from most to least.
enum class Extent {
  AllViews,
  ShownView,
  /// Without a search's curve and reference set, and with a population as its seed in any case.
  Essentials,
};

StoredState captureState(const Lab& lab, Extent extent);
/// What the class gets: the exercise, ready to work on, and nothing else of the teacher's.
StoredState stateForClass(const Exercise& exercise);
/// Replaces the state of every view. Long work is left for the user to start.
void restoreState(Lab& lab, StoredState state);

}  // namespace toplab
