#include "jobs/compare/compare_job.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "diversity/matrix.hpp"
#include "jobs/population/population_job.hpp"
#include "jobs/population/runs_task.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

struct MeasureTask {
  InstancePtr instance;
  TimedRuns runs;

  using Result = Sample;
  static auto fields(auto& t) { return std::tie(t.instance, t.runs); }

  Result run() const {
    Sample sample{.scores = scoresOf(runs.solutions),
                  .diversity = diversityByEveryMeasure(*instance, routesOf(runs.solutions)),
                  .secondsPerRun = runs.seconds / static_cast<double>(runs.solutions.size())};
    for (const Solution& solution : runs.solutions) {
      sample.lengths.push_back(solution.totalLength());
      sample.visits.push_back(countVisits(solution.routes));
    }
    return sample;
  }
};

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

void requireComparable(const CompareRequest& request) {
  if (request.instances.empty()) throw InputError("Choose at least one instance to compare on.");
  if (request.methods.empty() || request.methods.size() > kMaxComparedMethods) {
    throw InputError(fmt::format("Compare from 1 to {} methods, not {}.", kMaxComparedMethods,
                                 request.methods.size()));
  }
  for (const Method& method : request.methods) {
    if (std::ranges::count(request.methods, methodId(method), methodId) == 1) continue;
    throw InputError(methodName(method) + " is listed twice. Change a parameter of one of them.");
  }
  requireWithinLimits({.seed = request.seed, .runs = request.runs, .measure = Measure::Difference});
}

}  // namespace

void CompareJob::start(const CompareRequest& request) {
  requireComparable(request);
  tasks_.cancel();
  comparison_ = Comparison(request);
  ++revision_;
  runsDone_ = 0;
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

void CompareJob::keep(int instance, int method, Sample sample) {
  comparison_.results[instance].samples[method] = std::move(sample);
  ++revision_;
}

void CompareJob::restore(Comparison comparison) {
  tasks_.cancel();
  comparison_ = std::move(comparison);
  ++revision_;
}

bool CompareJob::isComplete() const {
  return !comparison_.results.empty() &&
         std::ranges::all_of(comparison_.results, &InstanceResults::isFinished);
}

double CompareJob::progress() const {
  const CompareRequest& request = comparison_.request;
  const size_t total = request.instances.size() * request.methods.size() * request.runs;
  return total == 0 ? 0 : runsDone_ / static_cast<double>(total);
}

}  // namespace toplab
