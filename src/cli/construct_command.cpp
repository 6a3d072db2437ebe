#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <ostream>

#include "cli/commands.hpp"
#include "cli/instance_flags.hpp"
#include "cli/solution_text.hpp"
#include "io/document/document.hpp"
#include "jobs/population/population_document.hpp"
#include "jobs/tasks/thread_executor.hpp"
#include "model/text.hpp"
#include "stats/summary.hpp"

namespace toplab {
namespace {

struct ConstructFlags : InstanceFlags {
  std::string file;
  std::string method = "h2";
  int runs = 1;
  std::uint64_t seed = 1;
  bool diversity = false;
  std::string measure;
};

void printRuns(const Population& population, std::ostream& out) {
  const std::vector<double> diversity =
      population.matrix ? population.matrix->means() : std::vector<double>();
  out << fmt::format("{:>5} {:>10} {:>7}", "run", "score", "points");
  if (population.matrix) out << fmt::format(" {:>11}", infoOf(population.matrix->measure).id);

  for (size_t run = 0; run < population.solutions.size(); ++run) {
    const Solution& solution = population.solutions[run];
    out << fmt::format("\n{:>5} {:>10} {:>7}", run + 1, shortNumber(solution.score),
                       countVisits(solution.routes));
    if (population.matrix) out << fmt::format(" {:>11.3f}", diversity[run]);
    if (!solution.valid()) out << "  not valid";
  }
  out << "\n\nMean score "
      << scoreText(*population.request.instance, meanOf(scoresOf(population.solutions))) << '\n';
}

void printPopulation(const Population& population, std::ostream& out) {
  const PopulationRequest& request = population.request;
  out << fmt::format("{} on {}, seed {}\n", methodName(request.method), request.instance->name(),
                     request.seed);
  const auto best =
      std::min_element(population.solutions.begin(), population.solutions.end(),
                       [](const Solution& a, const Solution& b) { return a.betterThan(b); });
  if (request.runs > 1) {
    printRuns(population, out);
    out << fmt::format("\nThe best is run {}.\n", best - population.solutions.begin() + 1);
  }
  out << solutionText(*request.instance, *best);
  if (best->valid()) return;
  out << "These routes are not valid. Try \"toplab solve\", which searches for valid ones.\n";
  for (const std::string& violation : best->violations) out << violation << '\n';
}

ExitCode runConstruct(const ConstructFlags& flags, Console& console) {
  PopulationRequest request{flags.load(flags.file, console), parseMethod(flags.method), flags.seed,
                            flags.runs};
  if (flags.diversity) request.measure = Measure::Difference;
  if (!flags.measure.empty()) request.measure = parseMeasure(flags.measure);
  if (const std::string reason = whyNothingIsReachable(*request.instance); !reason.empty()) {
    console.err << reason << '\n';
  }
  ThreadExecutor executor;
  PopulationJob job(executor);
  bool isAnyValid = true;
  job.start(request, [&](const Population& population) {
    isAnyValid = std::ranges::any_of(population.solutions, &Solution::valid);
    if (flags.json) {
      console.out << jsonText(populationDocument(population)) << '\n';
    } else {
      printPopulation(population, console.out);
    }
  });
  executor.wait();
  if (!job.failure().empty()) throw std::runtime_error(job.failure());
  return isAnyValid ? kExitSuccess : kExitViolation;
}

}  // namespace

Command constructCommand() {
  const auto flags = std::make_shared<ConstructFlags>();
  Command command{
      .name = "construct",
      .summary = "Build solutions with one heuristic",
      .example = "toplab construct p5.2.r --method h4:p=30 --runs 51 --diversity",
      .arguments = {{"FILE", &flags->file, "The instance", true},
                    {"--method", &flags->method,
                     "h1 to h6, with any parameters after colons, such as a formula of your own in "
                     "h4:g=(score/step^2), then \"+improve\" for local search or \"+scatter\" for "
                     "scatter search. Or auto:iterations=N, or exact"},
                    {"--runs", &flags->runs, "How many solutions to build"},
                    {"--seed", &flags->seed, "The same seed gives the same routes"},
                    {"--diversity", &flags->diversity, "Measure how the solutions differ"},
                    {"--measure", &flags->measure,
                     "Measure it by difference, normalised, edges or jaccard"}},
      .run = [flags](Console& console) { return runConstruct(*flags, console); }};
  flags->addTo(command);
  return command;
}

}  // namespace toplab
