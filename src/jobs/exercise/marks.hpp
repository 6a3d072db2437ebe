#pragma once

#include "io/exercise/exercise.hpp"
#include "jobs/exercise/rule_scorer.hpp"

namespace toplab {

/// In the order of the table. Only the first two have a rank.
enum class MarkStatus { Valid, PartlyValid, NotValid, Replaced, OtherExercise, Unreadable };
const char* wordsFor(MarkStatus status);

/// What an answer scores, by our own validator and runs.
struct Mark {
  MarkStatus status = MarkStatus::Valid;
  /// For each of Marking::instances, or none if it cannot be scored. What is not valid scores 0.
  std::vector<double> scores;
  std::vector<Solution> solutions;  ///< Likewise.
  double score = 0;                 ///< The sum over the class's instances.
  double unseen = 0;                ///< That over the others.
  bool beats = false;               ///< Whether `score` is above the score to beat.
  std::vector<std::string> notes;

  size_t received = 0;  ///< Its place in Marking::received.
  std::string name;     ///< The student's, or else the file's.
  int rank = 0;         ///< From 1, and shared by equal totals. 0 for none.

  double total() const { return score + unseen; }
};

/// The runs that marking needs. None for drawn routes.
ScoringRequest runsToMark(const Marking& marking);
/// Scores an answer to the marking's exercise. The scorer must have the runs of its rule.
Mark scoreAnswer(const Marking& marking, const HandIn& handIn, const RuleScorer& scorer);
/// A mark for all that was received, the best first. The scorer must have all of runsToMark.
std::vector<Mark> markClass(const Marking& marking, const RuleScorer& scorer);
/// What the ranked ones did on one of Marking::instances.
std::vector<Solution> rankedSolutions(const std::vector<Mark>& marks, size_t instance);

/// The runs of every heuristic, of which the best sets the usual score to beat.
ScoringRequest runsOfRivals(const Exercise& exercise);
/// The scorer must have those.
void adoptBestRival(Exercise& exercise, const RuleScorer& scorer);

}  // namespace toplab
