#include "cli/solution_files.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/input_files.hpp"
#include "cli/instance_flags.hpp"
#include "io/answers/answers.hpp"
#include "model/error.hpp"

namespace toplab {

std::vector<Solution> readSolutions(const std::string& path, const Instance& instance,
                                    Console& console) {
  std::vector<Solution> solutions;
  for (CheckedAnswer& answer : checkAnswers(instance, readInputFiles(path, console))) {
    if (!answer.solution) throw InputError(fmt::format("{}: {}", answer.name, answer.fault));
    printWarnings(answer.name, answer.warnings, console);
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
