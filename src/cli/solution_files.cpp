#include "cli/solution_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ostream>

#include "cli/input_files.hpp"
#include "cli/instance_flags.hpp"
#include "model/error.hpp"

namespace toplab {

Argument countFromArgument(std::optional<int>& countFrom) {
  return {"--count-from", &countFrom,
          "Whether solution files call the first point 0 or 1 (by default, as each file shows)"};
}

std::vector<CheckedAnswer> readAnswers(std::span<const std::string> paths, const Instance& instance,
                                       std::optional<int> countFrom, Console& console) {
  if (countFrom.value_or(0) != 0 && countFrom != 1) throw InputError("--count-from takes 0 or 1.");
  std::vector<NamedFile> files;
  for (const std::string& path : paths) {
    for (NamedFile& file : readInputFiles(path, console)) files.push_back(std::move(file));
  }
  std::vector<CheckedAnswer> answers =
      checkAnswers(instance, files, std::vector(files.size(), countFrom));
  for (const CheckedAnswer& answer : answers) printWarnings(answer.name, answer.remarks(), console);
  return answers;
}

std::vector<Solution> readSolutions(const std::string& path, const Instance& instance,
                                    Console& console, std::optional<int> countFrom) {
  std::vector<Solution> solutions;
  for (CheckedAnswer& answer : readAnswers({&path, 1}, instance, countFrom, console)) {
    if (!answer.solution) throw InputError(fmt::format("{}: {}", answer.name, answer.fault));
    const Counting& counting = answer.notes.counting;
    if (!counting.isDoubtful && !counting.isFixed) {
      console.err << fmt::format("{}: {}\n", answer.name, counting.text);
    }
    solutions.push_back(std::move(*answer.solution));
  }
  return solutions;
}

Solution bestSolutionOf(const std::vector<Solution>& solutions) {
  const auto best = std::ranges::min_element(solutions, [](const Solution& a, const Solution& b) {
    return a.valid() != b.valid() ? a.valid() : a.betterThan(b);
  });
  return solutions.empty() ? Solution() : *best;
}

}  // namespace toplab
