#include <fmt/core.h>

#include <csignal>
#include <nlohmann/json.hpp>
#include <ostream>

#include "cli/commands.hpp"
#include "cli/input_files.hpp"
#include "cli/instance_flags.hpp"
#include "cli/solution_files.hpp"
#include "cli/solution_text.hpp"
#include "io/document/document.hpp"
#include "jobs/solve/solve_document.hpp"
#include "jobs/tasks/thread_executor.hpp"
#include "model/text.hpp"
#include "search/unvisited.hpp"

namespace toplab {
namespace {

struct SolveFlags : InstanceFlags {
  std::string file;
  std::string method = "auto";
  std::optional<double> seconds;
  std::optional<std::uint64_t> iterations;
  std::uint64_t seed = 1;
  std::optional<int> threads;
  std::string from;
  std::optional<int> countFrom;
  bool explain = false;
};

volatile std::sig_atomic_t isSolveInterrupted = 0;

void noteInterrupt(int signal) {
  isSolveInterrupted = 1;
  std::signal(signal, SIG_DFL);
}

// Ctrl+C stops an anytime search and keeps its best, as Stop does in the page.
void followSolve(ThreadExecutor& executor, SolveJob& job, std::ostream& err) {
  const SolveOutcome& outcome = job.outcome();
  if (!outcome.request.isAnytime()) return executor.wait();
  isSolveInterrupted = 0;
  const auto previousHandler = std::signal(SIGINT, noteInterrupt);
  size_t risesShown = 0;
  for (double quietUntil = kDefaultSolveSeconds + 0.5; executor.deliverNext();) {
    if (isSolveInterrupted != 0) job.stop();
    if (outcome.seconds < quietUntil || outcome.history.size() == risesShown) continue;
    err << fmt::format("{:7.1f} s  {}{}\n", outcome.history.back().seconds,
                       scoreText(*outcome.request.instance, outcome.best->score),
                       outcome.best->valid() ? "" : ", not valid");
    risesShown = outcome.history.size();
    quietUntil = outcome.seconds + 1;
  }
  std::signal(SIGINT, previousHandler);
}

void printMissed(const SolveOutcome& outcome, std::ostream& out) {
  constexpr size_t kMostShown = 20;
  const std::vector<std::string>& violations = outcome.best->violations;
  const size_t shown = std::min(violations.size(), kMostShown);
  out << "These routes are not valid. " << missedRequiredText(outcome) << '\n';
  for (size_t index = 0; index < shown; ++index) out << violations[index] << '\n';
  if (shown == violations.size()) return;
  out << fmt::format("They miss {} in all, which --explain and --json list.\n",
                     counted(std::ssize(violations), "required point"));
}

void printOutcome(const SolveOutcome& outcome, bool explain, std::ostream& out) {
  const SolveRequest& request = outcome.request;
  const Instance& instance = *request.instance;
  out << fmt::format("{} on {}, seed {}: {}{}\n", methodName(request.method), instance.name(),
                     request.seed, effortText(outcome), outcome.wasStopped ? ", stopped" : "");
  if (!outcome.best) return;
  out << solutionText(instance, *outcome.best);
  if (!outcome.best->valid()) printMissed(outcome, out);
  if (outcome.isOptimal) out << "This score is optimal.\n";
  if (const std::string bound = boundText(outcome); !bound.empty()) out << bound << '\n';
  if (!explain) return;
  const UnvisitedPoints unvisited(instance, outcome.best->routes);
  for (const int point : unvisited.points()) {
    const std::string& name = instance.point(point).name;
    out << fmt::format("Point {} ({}score {}). {}\n", point + 1, name.empty() ? "" : name + ", ",
                       shortNumber(instance.score(point)),
                       sentenceFor(instance, unvisited.explain(point)));
  }
}

ExitCode runSolve(const SolveFlags& flags, Console& console) {
  SolveRequest request{.instance = flags.load(flags.file, console),
                       .method = parseMethod(flags.method),
                       .seconds = flags.seconds,
                       .iterations = flags.iterations,
                       .seed = flags.seed,
                       .workers = flags.threads.value_or(0)};
  takeEffortFromMethod(request);
  if (!flags.from.empty()) {
    request.start =
        bestSolutionOf(readSolutions(flags.from, *request.instance, console, flags.countFrom));
    printWarnings(flags.from, request.start->violations, console);
  }
  if (const std::string reason = whyNothingIsReachable(*request.instance); !reason.empty()) {
    console.err << reason << '\n';
  }
  ThreadExecutor executor(std::min(request.workers, kMaxWorkers));
  SolveJob job(executor);
  job.start(request);
  followSolve(executor, job, console.err);
  if (!job.failure().empty()) throw std::runtime_error(job.failure());
  if (flags.json) {
    console.out << jsonText(solveDocument(job.outcome())) << '\n';
  } else {
    printOutcome(job.outcome(), flags.explain, console.out);
  }
  const std::optional<Solution>& best = job.outcome().best;
  return best && !best->valid() ? kExitViolation : kExitSuccess;
}

}  // namespace

Command solveCommand() {
  const auto flags = std::make_shared<SolveFlags>();
  Command command{
      .name = "solve",
      .summary = "Search for the best routes",
      .example = "toplab solve p5.2.r --seconds 1",
      .arguments = {{"FILE", &flags->file, "The instance", true},
                    {"--method", &flags->method,
                     "auto, scatter, exact (which also proves how good the routes are), or improve "
                     "with --from; h4+scatter starts scatter "
                     "search from another heuristic"},
                    {"--seconds", &flags->seconds,
                     fmt::format("How long to search ({} by default); Ctrl+C keeps the best so far",
                                 kDefaultSolveSeconds)},
                    {"--iterations", &flags->iterations,
                     "How long each thread searches, for routes that are the same on any machine"},
                    {"--seed", &flags->seed, "Chooses the random numbers"},
                    {"--threads", &flags->threads,
                     "Searches at once (by default one a core, or one with --iterations)"},
                    {"--from", &flags->from, "Go on from the best solution in this file"},
                    countFromArgument(flags->countFrom),
                    {"--explain", &flags->explain, "Say why each unvisited point is left out"}},
      .run = [flags](Console& console) { return runSolve(*flags, console); }};
  flags->addTo(command);
  return command;
}

}  // namespace toplab
