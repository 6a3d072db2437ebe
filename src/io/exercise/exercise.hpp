#pragma once

#include <cstdint>

#include "construct/method.hpp"
#include "model/instance.hpp"
#include "model/limits.hpp"
#include "model/solution.hpp"

namespace toplab {

/// For the class, and as many again that it has not seen.
inline constexpr size_t kMostExerciseInstances = 20;
inline constexpr size_t kMostHandIns = kMaxPopulation;
/// In bytes.
inline constexpr size_t kLongestName = 120, kLongestTask = 4'000;
/// A rule scores its mean over runs. Students see that of these, and so does the score to beat.
inline constexpr int kUsualMarkingRuns = 51, kMostMarkingRuns = 1'000;
inline constexpr std::uint64_t kUsualMarkingSeed = 1;

enum class ExerciseKind { WriteRule, DrawRoutes };

/// All that the class gets.
struct Exercise {
  std::string title;
  std::string task;
  ExerciseKind kind = ExerciseKind::WriteRule;
  std::vector<InstancePtr> instances;  ///< At least one.
  std::optional<double> toBeat;        ///< The sum over the instances.
  std::string rival;                   ///< The heuristic that scores it, or "" if it was typed.

  bool asksForRule() const { return kind == ExerciseKind::WriteRule; }
  /// The title on one line, and never empty.
  std::string name() const;
  /// What ties hand-ins to it: the title, the kind and the problems. So the task and the score to
  /// beat can be mended after it has gone out. Stored data hold it, so it never changes.
  std::uint64_t key() const;
};

/// A student's answer. It states no score, so there is none to trust.
struct HandIn {
  std::uint64_t exerciseKey = 0;
  std::string exerciseName;
  std::string name;
  /// Random, and the same for one browser and exercise: it tells a second try from a namesake.
  std::uint32_t sender = 0;
  std::int64_t seconds = 0;    ///< Since 1970, by the student's clock.
  std::vector<Routes> routes;  ///< For each instance.
  std::optional<Method> rule;

  bool operator==(const HandIn&) const = default;
};

/// What has reached the teacher: a hand-in, or the reason why it is none.
struct Received {
  std::string source;  ///< The file, and the line if the file has several.
  std::string sealed;  ///< The link's text, or the beginning of a damaged one.
  std::optional<HandIn> handIn;
  std::string fault;
};

/// The teacher's side of an exercise. None of it but `exercise` ever goes to the class.
struct Marking {
  std::optional<Exercise> exercise;  ///< Absent while hand-ins wait for theirs.
  std::vector<InstancePtr> unseen;
  std::uint64_t seed = kUsualMarkingSeed;
  int runs = kUsualMarkingRuns;
  std::vector<Received> received;

  bool hasUnseen() const { return exercise && exercise->asksForRule() && !unseen.empty(); }
  /// Those that are marked: the class's, and then, for a rule, the unseen ones.
  std::vector<InstancePtr> instances() const;
  /// That of the exercise, or else the one that most hand-ins name, or 0.
  std::uint64_t key() const;
  /// Likewise, or "".
  std::string name() const;
  /// Returns how many were not there yet. A whole link takes the place of one that was cut short.
  /// Throws InputError, and adds none, if that makes too many.
  size_t add(const std::vector<Received>& arrivals);
};

/// Without control characters and spare spaces, and at most kLongestName bytes long.
std::string plainName(std::string_view text);
/// The same for text that keeps its line breaks, up to kLongestTask bytes.
std::string plainTask(std::string_view text);

/// The rule as it is marked: by itself, with no search afterwards.
Method bareRule(Method rule);
/// Their names, with a number after any that came before.
std::vector<std::string> instanceLabels(const std::vector<InstancePtr>& instances);

}  // namespace toplab
