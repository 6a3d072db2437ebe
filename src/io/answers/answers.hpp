#pragma once

#include <optional>
#include <span>

#include "io/answers/read_solutions.hpp"
#include "io/archive/archive.hpp"
#include "io/document/json.hpp"
#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// One solution made elsewhere, or one file that could not be read.
struct CheckedAnswer {
  std::string name;
  std::optional<Solution> solution;
  std::string fault;
  AnswerNotes notes;
  size_t file = 0;  ///< Among those that were checked.

  bool isValid() const { return solution && solution->valid(); }
  /// "valid", "invalid" or "unreadable".
  const char* status() const { return !solution ? "unreadable" : isValid() ? "valid" : "invalid"; }
  /// The fault or the violations.
  std::vector<std::string> problems() const {
    return solution ? solution->violations : std::vector{fault};
  }
  /// All that its reader should hear: a doubtful counting, the warnings, and what was left out.
  std::vector<std::string> remarks() const;

  static auto fields(auto& a) { return std::tie(a.name, a.solution, a.fault, a.notes, a.file); }
};

/// Checks every solution in every file. One bad file does not stop the others. `countFrom` has
/// an entry for each file, or none at all.
std::vector<CheckedAnswer> checkAnswers(const Instance& instance, std::span<const NamedFile> files,
                                        std::span<const std::optional<int>> countFrom = {});

/// What gaps are measured from: the best known, or else the best of the valid answers.
class GapReference {
 public:
  GapReference(const Instance& instance, std::span<const CheckedAnswer> answers);

  /// In percent. An answer that is not valid has none.
  std::optional<double> gapOf(const CheckedAnswer& answer) const;
  /// "the best known, 1260" or "the best valid answer, 925". Empty when there is neither.
  std::string description() const;

 private:
  std::optional<double> score_;
  bool isBestKnown_ = false;
};

/// "3 of 5 valid. Gaps are from the best known, 1260."
std::string answersTally(const Instance& instance, std::span<const CheckedAnswer> answers);

/// Each solution has its "file", "valid", "gap_percent" and counting. The rest are listed as
/// "unreadable". What was left out of any file is under "ignored".
Json answersDocument(const Instance& instance, std::span<const CheckedAnswer> answers);
/// Adds to that list.
void addIgnoredParts(Json& document, const std::string& file, std::span<const IgnoredPart> parts);

/// A row for each answer: its name, status, score, gap, length, problems, counting and remarks.
std::string answersCsv(const Instance& instance, std::span<const CheckedAnswer> answers);

}  // namespace toplab
