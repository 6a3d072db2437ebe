#pragma once

#include <string_view>

#include "io/answers/counting.hpp"
#include "io/reading.hpp"

namespace toplab {

/// How a solution was read from its file.
struct AnswerNotes {
  Counting counting;
  std::vector<std::string> warnings;
  std::vector<IgnoredPart> ignored;

  static auto fields(auto& n) { return std::tie(n.counting, n.warnings, n.ignored); }
};

struct SolutionFile {
  std::vector<Solution> solutions;  ///< At least one, each checked against the instance.
  std::vector<AnswerNotes> notes;   ///< For each solution.
};

/// Reads the layouts of docs/answers.md. `countFrom` overrules the evidence of whether the first
/// point is 0 or 1. Broken rules become violations; a file that cannot be read throws InputError.
SolutionFile readSolutions(std::string_view bytes, std::string_view fileName,
                           const Instance& instance, std::optional<int> countFrom = {});

/// That of a TOP Lab document or link.
Counting ourCounting();

/// Whether a file holds routes and no instance. `current` helps to tell rows of point numbers
/// from rows of x, y and score.
bool looksLikeSolution(std::string_view bytes, const Instance& current);

}  // namespace toplab
