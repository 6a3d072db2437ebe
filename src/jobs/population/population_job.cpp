#include "jobs/population/population_job.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "jobs/population/runs_task.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

struct MatrixRowsTask {
  InstancePtr instance;
  std::vector<Routes> population;
  Measure measure;
  int firstRow, endRow;

  using Result = std::vector<double>;
  static auto fields(auto& t) {
    return std::tie(t.instance, t.population, t.measure, t.firstRow, t.endRow);
  }

  Result run() const { return triangleRows(*instance, population, measure, firstRow, endRow); }
};

}  // namespace

void requireWithinLimits(const PopulationRequest& request) {
  const int most = request.measure ? kMaxPopulation : kMaxRuns;
  if (request.runs < 1 || request.runs > most) {
    throw InputError(fmt::format("The number of runs must be from 1 to {}{}, but is {}.", most,
                                 request.measure ? " with a diversity matrix" : "", request.runs));
  }
  requireSeed(request.seed);
}

std::vector<Routes> routesOf(const std::vector<Solution>& solutions) {
  std::vector<Routes> routes;
  routes.reserve(solutions.size());
  for (const Solution& solution : solutions) routes.push_back(solution.routes);
  return routes;
}

std::vector<double> scoresOf(const std::vector<Solution>& solutions) {
  std::vector<double> scores(solutions.size());
  std::ranges::transform(solutions, scores.begin(), &Solution::score);
  return scores;
}

void PopulationJob::start(const PopulationRequest& request, OnDone onDone) {
  requireWithinLimits(request);
  requireRunnable(*request.instance, request.method);
  tasks_.cancel();
  population_ = {request, std::vector<Solution>(request.runs)};
  onDone_ = std::move(onDone);
  done_ = 0;
  total_ = request.runs;
  const int parts = std::min(request.runs, tasks_.width() * 2);
  for (int part = 0; part < parts; ++part) {
    const int first = request.runs * part / parts, end = request.runs * (part + 1) / parts;
    tasks_.submit(
        RunsTask{request.instance, request.method, request.seed, first, end},
        [this, first](TimedRuns runs) {
          std::ranges::move(runs.solutions, population_.solutions.begin() + first);
          if (!tasks_.isRunning()) startMeasuring();
        },
        [this](int runs) { done_ += runs; });
  }
}

void PopulationJob::remeasure(Population population, OnDone onDone) {
  requireWithinLimits(population.request);
  tasks_.cancel();
  population_ = std::move(population);
  onDone_ = std::move(onDone);
  startMeasuring();
}

void PopulationJob::startMeasuring() {
  // The callback may start this job again, so it gets both out of the members first.
  const auto finish = [this] { std::exchange(onDone_, nullptr)(std::exchange(population_, {})); };
  const PopulationRequest& request = population_.request;
  if (!request.measure) return finish();

  const int size = request.runs;
  population_.matrix = {*request.measure, size,
                        std::vector<double>(DiversityMatrix::offsetOf(size))};
  MatrixRowsTask task{request.instance, routesOf(population_.solutions), *request.measure, 0, 0};
  const int parts = std::clamp(size / 100, 1, std::max(8, tasks_.width()));
  done_ = 0;
  total_ = parts;
  for (int part = 1; part <= parts; ++part) {
    // Rows grow longer, so parts of equal area end at square roots.
    task.firstRow =
        std::exchange(task.endRow, static_cast<int>(size * std::sqrt(1.0 * part / parts)));
    tasks_.submit(task, [this, finish, row = task.firstRow](const std::vector<double>& cells) {
      std::copy(cells.begin(), cells.end(),
                population_.matrix->triangle.data() + DiversityMatrix::offsetOf(row));
      ++done_;
      if (!tasks_.isRunning()) finish();
    });
  }
}

}  // namespace toplab
