#include "jobs/compare/compare_document.hpp"

#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "jobs/compare/analysis.hpp"
#include "jobs/compare/verdict.hpp"

namespace toplab {
namespace {

Json sampleToJson(const InstanceResults& results, const Method& method, const Sample& sample,
                  Measure measure) {
  Json json = Json::object();
  json["instance"] = results.name;
  json["method"] = methodId(method);
  json["best_known"] = results.best ? jsonNumber(results.best->score) : Json();
  json["seconds_per_run"] = sample.secondsPerRun;
  for (const double score : sample.scores) json["scores"].push_back(jsonNumber(score));
  json["diversity"] = sample.values(measure);
  return json;
}

Json pairTestToJson(const InstanceResults& results, const std::vector<Method>& methods,
                    Quantity quantity, Wilcoxon kind, const PairTest& test) {
  Json json = Json::object();
  json["instance"] = results.name;
  json["on"] = quantityWord(quantity);
  json["a"] = methodId(methods[test.a]);
  json["b"] = methodId(methods[test.b]);
  json["test"] = idOf(kind);
  json["statistic"] = jsonNumber(test.result.statistic);
  json["p"] = test.result.p;
  json["p_holm"] = test.holm;
  json["a12"] = test.effect;
  json["exact"] = test.result.basis != PValueBasis::Normal;
  json["all_equal"] = test.result.basis == PValueBasis::AllEqual;
  return json;
}

Json friedmanToJson(const Comparison& comparison, Quantity quantity) {
  const FriedmanResult result = rankAcrossInstances(comparison, quantity);
  Json json = Json::object();
  json["on"] = quantityWord(quantity);
  for (size_t method = 0; method < result.meanRanks.size(); ++method) {
    json["mean_ranks"][methodId(comparison.request.methods[method])] = result.meanRanks[method];
  }
  json["chi_square"] = result.chiSquare;
  json["degrees_of_freedom"] = result.degreesOfFreedom;
  json["p"] = result.p;
  return json;
}

}  // namespace

Json compareDocument(const Comparison& comparison, ComparisonReading reading) {
  const std::vector<Method>& methods = comparison.request.methods;
  const std::vector<const InstanceResults*> finished = comparison.finished();
  Json samples = Json::array(), tests = Json::array(), friedman = Json::array();
  for (const InstanceResults* results : finished) {
    for (size_t at = 0; at < methods.size(); ++at) {
      samples.push_back(sampleToJson(*results, methods[at], results->samples[at], reading.measure));
    }
    for (const Quantity quantity : {kScore, Quantity(reading.measure)}) {
      for (const PairTest& test : pairTests(*results, quantity, reading.test)) {
        tests.push_back(pairTestToJson(*results, methods, quantity, reading.test, test));
      }
    }
  }
  if (finished.size() > 1 && methods.size() > 1) {
    friedman.push_back(friedmanToJson(comparison, kScore));
    friedman.push_back(friedmanToJson(comparison, reading.measure));
  }
  Json document = emptyDocument();
  document["runs"] = comparison.request.runs;
  document["seed"] = comparison.request.seed;
  document["measure"] = infoOf(reading.measure).id;
  document["verdict"] = verdictOf(comparison, reading).text();
  document["results"] = std::move(samples);
  document["tests"] = std::move(tests);
  document["friedman"] = std::move(friedman);
  return document;
}

}  // namespace toplab
