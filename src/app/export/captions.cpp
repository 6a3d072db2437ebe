#include "app/export/captions.hpp"

#include <fmt/core.h>

#include "io/write/command_words.hpp"
#include "jobs/compare/comparison.hpp"
#include "jobs/solve/solve_document.hpp"

namespace toplab {
namespace {

std::string commandCaption(std::string_view subcommand, const Instance& instance,
                           const std::string& flags) {
  const std::optional<InstanceWords> words = commandWordsFor(instance);
  if (!words) return fmt::format("Made with TOP Lab ({}). {}", flags, kNoCommandForInstance);
  return fmt::format("Made with TOP Lab. Repeat with: toplab {} {}{} {}", subcommand, words->file,
                     words->flags, flags);
}

std::string unrepeatableSearchCaption(const SolveOutcome& outcome, std::string_view cause) {
  const std::string effort =
      outcome.seconds > 0
          ? fmt::format(" with seed {} ({})", outcome.request.seed, effortText(outcome))
          : "";
  return fmt::format("Made with TOP Lab by the method {}{}. No command repeats it, since {}.",
                     searchId(outcome.request.method), effort, cause);
}

}  // namespace

std::string constructCaption(const PopulationRequest& request) {
  return commandCaption(
      "construct", *request.instance,
      fmt::format("--method {} --runs {} --seed {}{}", methodsWord({&request.method, 1}),
                  request.runs, request.seed,
                  request.measure ? std::string(" --measure ") + infoOf(*request.measure).id : ""));
}

std::string solveCaption(const SolveOutcome& outcome) {
  const SolveRequest& request = outcome.request;
  const std::string method =
      "--method " +
      (request.method.isRule() ? methodsWord({&request.method, 1}) : searchId(request.method));
  if (outcome.wasStopped || !outcome.best)
    return unrepeatableSearchCaption(outcome, "the search had not run to its end");
  if (request.weighsEverySet() && (outcome.isOptimal || !request.start))
    return commandCaption("solve", *request.instance, method);
  if (outcome.stages > 1 || request.start || outcome.seconds == 0)
    return unrepeatableSearchCaption(outcome, "the search went on from earlier routes");
  if (!request.iterations) {
    return unrepeatableSearchCaption(
        outcome, "a search by time goes differently on each run. One by iterations repeats");
  }
  return commandCaption("solve", *request.instance,
                        fmt::format("{} --iterations {} --threads {} --seed {}", method,
                                    *request.iterations, request.workers, request.seed));
}

std::string referenceSetCaption(const SolveOutcome& outcome) {
  if (outcome.request.workers == 1) return solveCaption(outcome);
  return unrepeatableSearchCaption(outcome, "the set is that of whichever worker was ahead");
}

}  // namespace toplab
