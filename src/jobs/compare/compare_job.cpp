#include "jobs/compare/compare_job.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "jobs/compare/sample_tasks.hpp"
#include "jobs/population/population_job.hpp"
#include "jobs/run_method.hpp"
#include "jobs/solve/bound_task.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

// Runs and measures several methods. A sample can take less time than a message does.
struct WholeSamplesTask {
  InstancePtr instance;
  std::vector<Method> methods;
  std::uint64_t seed;
  int runs;

  using Result = std::vector<Sample>;
  using Progress = int;
  static auto fields(auto& t) { return std::tie(t.instance, t.methods, t.seed, t.runs); }

  Result run(const Reporter<Progress>& reporter) const {
    Result samples;
    int unreported = 0;
    for (const Method& method : methods) {
      TimedRuns timed = RunsTask{instance, method, seed, 0, runs}.run(reporter, unreported);
      if (reporter.isCancelled()) break;
      samples.push_back(MeasureTask{instance, std::move(timed)}.run());
    }
    reporter.post(unreported);
    return samples;
  }
};

// So many that making or freeing the comparison takes a turn by itself.
bool hasManySamples(const Comparison& comparison) {
  return comparison.request.imported->samples.size() > 5'000;
}

void requireEntrants(const Comparison& comparison) {
  const CompareRequest& request = comparison.request;
  if (comparison.results.empty() || (request.instances.empty() && !request.methods.empty()))
    throw InputError("Choose at least one instance to compare on.");
  if (comparison.entrants.empty() && !comparison.unused.empty()) {
    throw InputError(
        fmt::format("No result is for an instance of the comparison. The first is for "
                    "{}.",
                    comparison.unused[0]->instance));
  }
  if (comparison.entrants.empty() || comparison.entrants.size() > kMaxComparedMethods) {
    throw InputError(fmt::format("Compare from 1 to {} methods, not {}.", kMaxComparedMethods,
                                 comparison.entrants.size()));
  }
}

void requireComparable(const CompareRequest& request) {
  for (const Method& method : request.methods) {
    if (std::ranges::count(request.methods, methodId(method), methodId) > 1)
      throw InputError(methodName(method) + " is listed twice. Change a parameter of one of them.");
    for (const InstancePtr& instance : request.instances) {
      try {
        requireRunnable(*instance, method);
      } catch (const InputError& error) {
        throw InputError(
            fmt::format("{} on {}: {}", methodLabel(method), instance->name(), error.what()));
      }
    }
  }
  requireWithinLimits({.seed = request.seed, .runs = request.runs, .measure = Measure::Difference});
}

}  // namespace

void CompareJob::start(const CompareRequest& request) {
  Comparison fresh(request);
  requireEntrants(fresh);
  requireComparable(request);
  restore(std::move(fresh));
  runsDone_ = 0;
  if (!request.methods.empty()) submitRuns();
  for (int instance = 0; instance < std::ssize(comparison_.results); ++instance) {
    if (comparison_.results[instance].needsBound) submitBound(instance);
  }
}

void CompareJob::submitRuns() {
  const CompareRequest& request = comparison_.request;
  const int instances = static_cast<int>(request.instances.size());
  const int methods = static_cast<int>(request.methods.size());
  // Enough tasks to keep every worker busy to the end, and no more.
  const int parts = (2 * tasks_.width() + instances - 1) / instances;
  const int slices = std::min(request.runs, (parts + methods - 1) / methods);
  const int methodsPerTask = parts == 1 ? methods : 1;
  for (int instance = 0; instance < instances; ++instance) {
    for (int method = 0; method < methods; method += methodsPerTask) {
      if (slices > 1) submitInSlices(instance, method, slices);
      if (slices == 1) submitWhole(instance, method, method + methodsPerTask);
    }
  }
}

void CompareJob::submitWhole(int instance, int firstMethod, int endMethod) {
  const CompareRequest& request = comparison_.request;
  const auto methods = request.methods.begin();
  tasks_.submit(
      WholeSamplesTask{request.instances[instance],
                       {methods + firstMethod, methods + endMethod},
                       request.seed,
                       request.runs},
      [this, instance, method = firstMethod](std::vector<Sample> samples) mutable {
        for (Sample& sample : samples) keep(instance, method++, std::move(sample));
      },
      [this](int runs) { runsDone_ += runs; });
}

void CompareJob::submitInSlices(int instance, int method, int slices) {
  const CompareRequest& request = comparison_.request;
  const auto all = std::make_shared<MeasureTask>(
      MeasureTask{request.instances[instance], {std::vector<Solution>(request.runs)}});
  const auto awaited = std::make_shared<int>(slices);
  for (int slice = 0; slice < slices; ++slice) {
    const int first = request.runs * slice / slices, end = request.runs * (slice + 1) / slices;
    const auto gather = [=, this](TimedRuns runs) {
      std::ranges::move(runs.solutions, all->runs.solutions.begin() + first);
      all->runs.seconds += runs.seconds;
      if (--*awaited > 0) return;
      tasks_.submit(*all, [=, this](Sample sample) { keep(instance, method, std::move(sample)); });
    };
    tasks_.submit(RunsTask{all->instance, request.methods[method], request.seed, first, end},
                  gather, [this](int runs) { runsDone_ += runs; });
  }
}

// It starts from routes of its own, so that it is the same whatever the methods and the seed are.
void CompareJob::submitBound(int instance) {
  constexpr int kPartsPerSearch = 16;
  InstanceResults& results = comparison_.results[instance];
  const int iterations = comparison_.request.boundIterations;
  const size_t place = boundsDone_.size();
  boundsDone_.push_back(0);
  const auto keepBound = [this, &results, place](const SolveReport& report) {
    results.keep({report.bound.value_or(0), report.isOptimal});
    finished_ += results.isFinished();
    boundsDone_[place] = 1;
    ++revision_;
  };
  const auto noteProgress = [this, place, iterations](const SolveReport& report) {
    boundsDone_[place] = std::min(1.0, static_cast<double>(report.iterations) / iterations);
  };
  const Method search{.heuristic = Heuristic::Automatic,
                      .iterations = 1 + iterations / kPartsPerSearch};
  tasks_.submit(RunsTask{results.instance, search, 1, 0, 1}, [=, this, &results](TimedRuns runs) {
    tasks_.submit(BoundTask{.instance = results.instance,
                            .start = std::move(runs.solutions[0].routes),
                            .iterations = static_cast<std::uint64_t>(iterations)},
                  keepBound, noteProgress);
  });
}

void CompareJob::keep(int instance, int method, Sample sample) {
  InstanceResults& results = comparison_.results[instance];
  results.keep(method, std::move(sample));
  finished_ += results.isFinished();
  ++revision_;
}

void CompareJob::restore(Comparison comparison) {
  tasks_.cancel();
  if (hasManySamples(comparison_))
    freeing_.inLaterTurn([last = std::make_shared<Comparison>(std::move(comparison_))] {});
  comparison_ = std::move(comparison);
  finished_ = comparison_.finished().size();
  boundsDone_.clear();
  ++revision_;
  nextImported_ = 0;
  const auto begin = [this] { takeInImported(tasks_.width()); };
  hasManySamples(comparison_) ? tasks_.inLaterTurn(begin) : begin();
}

// A little at a time, since there may be half a million runs. Each task that ends starts another.
void CompareJob::takeInImported(int tasksToStart) {
  constexpr size_t kRunsOfTurn = 100'000;
  const int entrants = static_cast<int>(comparison_.entrants.size());
  size_t runs = 0;
  while (tasksToStart > 0 && nextImported_ < entrants * std::ssize(comparison_.results)) {
    if (runs >= kRunsOfTurn) return tasks_.inLaterTurn([=, this] { takeInImported(tasksToStart); });
    const int place = nextImported_++, instance = place / entrants, entrant = place % entrants;
    const InstanceResults& results = comparison_.results[instance];
    if (!results.samples[entrant].awaitsImported()) continue;
    const ImportedSample* imported = results.samples[entrant].imported;
    runs += kWeightOfSample + imported->runs.size();
    if (!imported->hasRoutes) {
      keep(instance, entrant, sampleOfBareScores(*imported));
      continue;
    }
    --tasksToStart;
    const ImportedRoutesTask task{results.instance, {{imported, 1}, comparison_.request.imported}};
    tasks_.submit(task, [=, this](Sample sample) {
      sample.imported = imported;
      keep(instance, entrant, std::move(sample));
      takeInImported(1);
    });
  }
}

double CompareJob::progress() const {
  const CompareRequest& request = comparison_.request;
  // In instances' worth of runs, of which a bound counts as one.
  double done = 0, total = static_cast<double>(boundsDone_.size());
  for (const double share : boundsDone_) done += share;
  if (!request.methods.empty()) {
    done += runsDone_ / static_cast<double>(request.methods.size() * request.runs);
    total += static_cast<double>(request.instances.size());
  }
  return total == 0 ? isComplete() : done / total;
}

}  // namespace toplab
