#include "jobs/compare/compare_document.hpp"

#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "jobs/compare/across.hpp"
#include "jobs/compare/analysis.hpp"
#include "jobs/compare/notes.hpp"
#include "jobs/compare/verdict.hpp"

namespace toplab {
namespace {

Json sampleToJson(const InstanceResults& results, const Entrant& entrant, const Sample& sample,
                  Measure measure) {
  Json json = Json::object();
  json["instance"] = results.name;
  json["method"] = entrant.id;
  json["best_known"] = results.best ? jsonNumber(results.best->score) : Json();
  if (results.bound) {
    json["upper_bound"] = jsonNumber(results.bound->score);
    json["bound_is_optimum"] = results.bound->isOptimal;
  }
  json["seconds_per_run"] = sample.imported ? Json() : Json(sample.secondsPerRun);
  for (const char* list : {"scores", "diversity", "invalid_runs"}) json[list] = Json::array();
  for (const double score : sample.scores) json["scores"].push_back(jsonNumber(score));
  for (const double value : sample.values(measure)) json["diversity"].push_back(value);
  for (const int number : sample.failed) json["invalid_runs"].push_back(number + 1);
  json["imported"] = sample.imported != nullptr;
  json["verified"] = sample.isVerified();
  return json;
}

Json pairTestToJson(const InstanceResults& results, const std::vector<Entrant>& entrants,
                    Quantity quantity, const PairTest& test) {
  Json json = Json::object();
  json["instance"] = results.name;
  json["on"] = quantityWord(quantity);
  json["a"] = entrants[test.a].id;
  json["b"] = entrants[test.b].id;
  json["test"] = idOf(test.kind);
  json["statistic"] = jsonNumber(test.result.statistic);
  json["p"] = test.result.p;
  json["p_holm"] = test.holm;
  json["a12"] = test.effect;
  json["exact"] = test.result.basis != PValueBasis::Normal;
  json["all_equal"] = test.result.basis == PValueBasis::AllEqual;
  return json;
}

Json friedmanToJson(const Comparison& comparison, Quantity quantity, const RanksAcross& ranks) {
  const FriedmanResult& result = ranks.friedman;
  Json json = Json::object();
  json["on"] = quantityWord(quantity);
  for (size_t at = 0; at < ranks.entrants.size(); ++at)
    json["mean_ranks"][comparison.entrants[ranks.entrants[at]].id] = result.meanRanks[at];
  json["instances"] = ranks.instances;
  json["chi_square"] = result.chiSquare;
  json["degrees_of_freedom"] = result.degreesOfFreedom;
  json["p"] = result.p;
  return json;
}

Json gapsToJson(const Comparison& comparison) {
  Json list = Json::array();
  for (const SetGaps& set : gapsBySet(comparison)) {
    for (const auto& [entrant, mean, margin] : set.gaps) {
      Json& json = list.emplace_back(Json::object());
      json["set"] = set.set;
      json["method"] = comparison.entrants[entrant].id;
      json["instances"] = set.instances;
      json["mean"] = mean;
      json["low"] = margin ? Json(mean - *margin) : Json();
      json["high"] = margin ? Json(mean + *margin) : Json();
      for (const GapBasis each : set.references) json["references"].push_back(wordsFor(each));
    }
  }
  return list;
}

Json profilesToJson(const Comparison& comparison) {
  Json list = Json::array();
  const Profiles profiles = profilesOf(comparison);
  for (size_t entrant = 0; entrant < profiles.steps.size(); ++entrant) {
    Json& json = list.emplace_back(Json::object());
    json["method"] = comparison.entrants[entrant].id;
    for (const ProfileStep& step : profiles.steps[entrant]) {
      json["ratios"].push_back(step.ratio);
      json["shares"].push_back(step.share);
    }
  }
  return list;
}

Json pairsToJson(const Comparison& comparison) {
  Json list = Json::array();
  for (const PairAcross& pair : pairsAcrossInstances(comparison)) {
    Json& json = list.emplace_back(Json::object());
    json["a"] = comparison.entrants[pair.a].id;
    json["b"] = comparison.entrants[pair.b].id;
    json["wins"] = pair.wins;
    json["losses"] = pair.losses;
    json["statistic"] = jsonNumber(pair.result.statistic);
    json["p"] = pair.result.p;
    json["p_holm"] = pair.holm;
  }
  return list;
}

}  // namespace

Json compareDocument(const Comparison& comparison, ComparisonReading reading) {
  const std::vector<Entrant>& methods = comparison.entrants;
  const std::vector<const InstanceResults*> finished = comparison.finished();
  Json samples = Json::array(), tests = Json::array(), friedman = Json::array();
  for (const InstanceResults* results : finished) {
    for (size_t at = 0; at < methods.size(); ++at) {
      if (results->samples[at].runs() == 0) continue;
      samples.push_back(sampleToJson(*results, methods[at], results->samples[at], reading.measure));
    }
    for (const Quantity quantity : {kScore, Quantity(reading.measure)}) {
      for (const PairTest& test : pairTests(*results, quantity, reading.test)) {
        tests.push_back(pairTestToJson(*results, methods, quantity, test));
      }
    }
  }
  for (const Quantity quantity : {kScore, Quantity(reading.measure)}) {
    const RanksAcross ranks = rankAcrossInstances(comparison, quantity);
    if (ranks.canBeTested()) friedman.push_back(friedmanToJson(comparison, quantity, ranks));
  }
  Json document = emptyDocument();
  for (const Entrant& method : methods)
    requireDocumentVersion(document, formatVersionOfMethod(method.id));
  for (const InstancePtr& instance : comparison.request.instances)
    requireDocumentVersion(document, formatVersionOf(*instance));
  document["runs"] = comparison.request.runs;
  document["seed"] = comparison.request.seed;
  document["measure"] = infoOf(reading.measure).id;
  document["verdict"] = verdictOf(comparison, reading).text();
  document["results"] = std::move(samples);
  document["tests"] = std::move(tests);
  document["friedman"] = std::move(friedman);
  document["gaps"] = gapsToJson(comparison);
  document["profiles"] = profilesToJson(comparison);
  document["pairs"] = pairsToJson(comparison);
  document["notes"] = notesOf(comparison);
  return document;
}

}  // namespace toplab
