#include "jobs/solve/solve_document.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "jobs/rounding.hpp"
#include "model/text.hpp"
#include "search/conflict.hpp"

namespace toplab {
namespace {

Json referenceSetToJson(const Instance& instance, const ReferenceSet::Snapshot& snapshot) {
  Json members = Json::array();
  for (const ReferenceSet::Member& member : snapshot.members) {
    members.push_back(solutionToJson(instance, member.solution));
    members.back()["origin"] = nameOf(member.origin);
  }
  return {{"populations", snapshot.populations},
          {"rounds", snapshot.rounds},
          {"solutions", std::move(members)},
          {"diversity", diversityToJson(snapshot.matrix)}};
}

}  // namespace

Json solveDocument(const SolveOutcome& outcome) {
  const SolveRequest& request = outcome.request;
  const Instance& instance = *request.instance;
  Json document = makeDocument(instance);
  if (outcome.best) document["solutions"].push_back(solutionToJson(instance, *outcome.best));
  document["method"] = searchId(request.method);
  document["seed"] = request.seed;
  document["workers"] = request.workers;
  document["optimal"] = outcome.isOptimal;
  document["upper_bound"] = outcome.upperBound() ? jsonNumber(*outcome.upperBound()) : Json();
  for (const int point : outcome.conflict) document["conflict"].push_back(point + 1);
  document["stopped"] = outcome.wasStopped;
  document["iterations"] = outcome.iterations;
  document["seconds"] = outcome.seconds;
  document["first_solution_seconds"] =
      outcome.firstSolutionSeconds ? Json(*outcome.firstSolutionSeconds) : Json();
  Json& history = document["history"] = Json::array();
  for (const auto& [seconds, score] : outcome.history) {
    history.push_back({{"seconds", seconds}, {"score", jsonNumber(score)}});
  }
  if (outcome.referenceSet) {
    document["reference_set"] = referenceSetToJson(instance, *outcome.referenceSet);
  }
  return document;
}

std::string missedRequiredText(const SolveOutcome& outcome) {
  if (!outcome.best || outcome.best->missed.empty()) return "";
  if (!outcome.conflict.empty()) return conflictText(*outcome.request.instance, outcome.conflict);
  return "No routes were found that serve every required point, though some may exist.";
}

std::string boundText(const SolveOutcome& outcome) {
  const std::optional<double> bound = outcome.upperBound();
  if (!bound || outcome.isOptimal || !outcome.best || !outcome.best->valid()) return "";
  const double percent = 100 * (*bound - outcome.best->score) / *bound;
  const int decimals = percent < 0.1 ? 2 : percent < 10 ? 1 : 0;
  return fmt::format("At most {}% below the optimum: no solution scores more than {}.",
                     shortNumber(std::max(0.01, roundedUpTo(percent, decimals))),
                     shortNumber(roundedUpTo(*bound, 2)));
}

std::string effortText(const SolveOutcome& outcome) {
  std::string time = outcome.seconds < 1
                         ? fmt::format("{:.0f} ms", std::ceil(outcome.seconds * 1e3))
                         : shortNumber(outcome.seconds, 1) + " s";
  if (!outcome.request.isAnytime()) return time;
  return fmt::format("{}, {}, {}", time,
                     counted(static_cast<long long>(outcome.iterations), "iteration"),
                     counted(outcome.request.workers, "worker"));
}

}  // namespace toplab
