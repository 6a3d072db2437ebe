#include "app/workspace/stored_search.hpp"

#include <algorithm>
#include <climits>

#include "model/limits.hpp"

namespace toplab {
namespace {

constexpr double kLongestStoredSearch = 1e8;  // Seconds, over all its stages.

void describeOptionalNumber(Fields& fields, int tag, std::optional<double>& value, double most) {
  double number = value.value_or(-1);
  fields.number(tag, number, -1, 0, most);
  value = number < 0 ? std::nullopt : std::optional(number);
}

void describeSearchRequest(Fields& fields, SolveRequest& request, InstanceCodec& codec) {
  describeSolveMethod(fields, request.method);
  std::uint64_t iterations = request.iterations.value_or(0);
  fields.whole(3, iterations, 0, 0, INT64_MAX);
  double seconds = request.seconds.value_or(2);
  fields.number(4, seconds, 2, 0, kMaxSolveSeconds);
  request.iterations = iterations > 0 ? std::optional(iterations) : std::nullopt;
  request.seconds = iterations > 0 ? std::nullopt : std::optional(seconds);
  describeSeed(fields, 5, request.seed);
  fields.whole(6, request.workers, 1, 1, kMaxWorkers);
  // Only local search says what it gained over its start.
  if (request.method.heuristic != Heuristic::LocalSearch) return;
  fields.optional(7, request.start,
                  [&](Fields& f, Solution& start) { codec.solution(f, start, *request.instance); });
  if (!request.start) rejectDamagedLink();
}

void describeHistory(Fields& fields, std::vector<ScoreAtTime>& history) {
  std::vector<double> times, scores;
  for (const auto& [seconds, score] : history) {
    times.push_back(seconds);
    scores.push_back(score);
  }
  fields.numbers(13, times);
  fields.numbers(14, scores);
  const auto risesWithin = [](const std::vector<double>& values, double most) {
    return std::ranges::is_sorted(values) && values.front() >= 0 && values.back() <= most;
  };
  if (times.empty() || times.size() != scores.size() || !risesWithin(times, kLongestStoredSearch) ||
      !risesWithin(scores, kMaxMagnitude * kMaxPoints)) {
    rejectDamagedLink();
  }
  history.resize(times.size());
  for (size_t index = 0; index < times.size(); ++index)
    history[index] = {times[index], scores[index]};
}

void describeBounds(Fields& fields, std::vector<ScoreAtTime>& bounds) {
  constexpr size_t kMostBounds = 1'000'000;
  fields.list(18, bounds, kMostBounds, [](Fields& f, ScoreAtTime& bound) {
    f.number(1, bound.seconds, 0, 0, kLongestStoredSearch);
    f.number(2, bound.score, 0, 0, kMaxMagnitude * kMaxPoints);
  });
  if (!std::ranges::is_sorted(bounds, std::greater(), &ScoreAtTime::score)) rejectDamagedLink();
}

void describeReferenceSet(Fields& fields, ReferenceSet::Snapshot& set, const Instance& instance,
                          InstanceCodec& codec) {
  using Origin = ReferenceSet::Origin;
  fields.list(
      1, set.members, ReferenceSet::kCapacity, [&](Fields& f, ReferenceSet::Member& member) {
        describeSolverResult(f, member.solution, instance, codec);
        f.choice(3, member.origin, {Origin::Quality, Origin::Diversity, Origin::Combination});
        f.flag(4, member.isNew);
      });
  fields.whole(2, set.populations, 0, 0, INT_MAX);
  fields.whole(3, set.rounds, 0, 0, INT_MAX);
  if (!fields.isReading()) return;
  if (set.members.empty()) rejectDamagedLink();
  std::vector<Routes> routes;
  routes.reserve(set.members.size());
  for (const ReferenceSet::Member& member : set.members) routes.push_back(member.solution.routes);
  set.matrix = diversityMatrix(instance, routes, Measure::Difference);
}

void describeConflict(Fields& fields, std::vector<int>& conflict, const Instance& instance) {
  fields.list(17, conflict, instance.required().size(), [&](Fields& f, int& point) {
    f.whole(1, point, 0, 0, instance.size() - 1);
    if (!std::ranges::binary_search(instance.required(), point)) rejectDamagedLink();
  });
}

}  // namespace

// Scatter search is stored apart from its heuristic, and the other searches have none.
void describeSolveMethod(Fields& fields, Method& method) {
  std::optional<Heuristic> search;
  if (!method.scatter) search = method.heuristic;
  fields.choice(1, search,
                {Heuristic::Automatic, std::nullopt, Heuristic::Exact, Heuristic::LocalSearch});
  Method generator = method.scatter ? method : Method();
  generator.scatter = false;
  fields.record(2, [&](Fields& f) { describeMethod(f, generator); });
  if (generator.isSearch()) rejectDamagedLink();
  generator.improve = false;
  generator.scatter = true;
  if (fields.isReading()) method = search ? Method{*search} : generator;
}

void describeSearch(Fields& fields, SolveOutcome& search, InstanceCodec& codec) {
  describeSearchRequest(fields, search.request, codec);
  fields.flag(8, search.isOptimal);
  fields.flag(9, search.wasStopped);
  fields.whole(10, search.iterations, 0, 0, INT64_MAX);
  fields.number(11, search.seconds, 0, 0, kLongestStoredSearch);
  describeOptionalNumber(fields, 12, search.firstSolutionSeconds, kLongestStoredSearch);
  describeHistory(fields, search.history);
  fields.whole(15, search.stages, 1, 1, 1'000'000);
  fields.optional(16, search.referenceSet, [&](Fields& f, ReferenceSet::Snapshot& set) {
    describeReferenceSet(f, set, *search.request.instance, codec);
  });
  describeConflict(fields, search.conflict, *search.request.instance);
  describeBounds(fields, search.bounds);
  if (!search.bounds.empty() && search.refutes(search.bounds.back().score)) {
    rejectDamagedLink();
  }
}

}  // namespace toplab
