#include "jobs/compare/tables.hpp"

#include <array>

#include "jobs/compare/analysis.hpp"
#include "jobs/compare/table_cells.hpp"
#include "model/error.hpp"
#include "model/escape.hpp"

namespace toplab {
namespace {

constexpr std::array<std::string_view, 7> kTableIds{"means", "score", "diversity",      "tests",
                                                    "ranks", "paper", "paper-diversity"};

TableCell pValueCell(double p) { return {pValueText(p), fmt::format("{:.10g}", p)}; }

std::string findingOf(const PairTest& test, const std::vector<Method>& methods) {
  if (test.result.basis == PValueBasis::AllEqual) return "all equal";
  const std::optional<int> winner = test.winner();
  return winner ? methodLabel(methods[*winner]) + " higher" : "not significant";
}

std::string friedmanSentence(const FriedmanResult& result, Quantity quantity) {
  return fmt::format(" Friedman test on {}: chi-square {:.1f}, {} df, p {}{}.",
                     quantityWord(quantity), result.chiSquare, result.degreesOfFreedom,
                     result.p < 1e-300 ? "" : "= ", pValueText(result.p));
}

}  // namespace

ResultTable testsTable(const TableSource& source, std::span<const Quantity> quantities) {
  ResultTable table = startTable(
      source, fmt::format("Wilcoxon {} tests", idOf(source.reading.test)),
      {"Instance", "On", "A", "B", "Finding", "p", "Holm p", "A12", "Effect", "Basis"}, 5);
  table.note =
      "Tests are two-sided. Findings use Holm's p, corrected over the pairs on one instance, at "
      "0.05. A12 is the chance that a run of A is higher than a run of B. A run's diversity "
      "depends on the other runs, so p-values on diversity are only indicative.";
  const std::vector<Method>& methods = source.comparison.request.methods;
  for (const InstanceResults* results : source.instances) {
    for (const Quantity quantity : quantities) {
      for (const PairTest& test : pairTests(*results, quantity, source.reading.test)) {
        table.rows.push_back({{results->name},
                              {quantity ? infoOf(*quantity).id : "score"},
                              methodCell(methods[test.a]),
                              methodCell(methods[test.b]),
                              {findingOf(test, methods)},
                              pValueCell(test.result.p),
                              pValueCell(test.holm),
                              numberCell(test.effect, 2),
                              {effectSizeWord(test.effect)},
                              {test.result.basis == PValueBasis::Normal ? "normal" : "exact"}});
      }
    }
  }
  return table;
}

ResultTable ranksTable(const TableSource& source) {
  ResultTable table =
      startTable(source, "Mean ranks over " + counted(std::ssize(source.instances), "instance"),
                 {"Method", quantityTitle(kScore), quantityTitle(source.reading.measure)}, 1);
  table.note = "Rank 1 is the highest mean.";
  if (source.instances.empty()) return table;
  for (const Method& method : source.comparison.request.methods) {
    table.rows.push_back({{methodName(method), methodId(method)}});
  }
  const bool canTest = source.instances.size() > 1 && table.rows.size() > 1;
  if (!canTest) table.note += " The Friedman test needs two instances and two methods.";
  if (canTest) table.rows.push_back({{"Friedman p"}});
  for (const Quantity quantity : {kScore, Quantity(source.reading.measure)}) {
    const FriedmanResult result = rankAcrossInstances(source.comparison, quantity);
    for (size_t method = 0; method < result.meanRanks.size(); ++method) {
      table.rows[method].push_back(numberCell(result.meanRanks[method], 2));
    }
    if (!canTest) continue;
    table.rows.back().push_back(pValueCell(result.p));
    table.note += friedmanSentence(result, quantity);
  }
  return table;
}

ResultTable namedTable(std::string_view id, const TableSource& source) {
  const Quantity diversity = source.reading.measure;
  if (id == "means") return meansTable(source, kScore);
  if (id == "score") return summaryTable(source, kScore);
  if (id == "diversity") return summaryTable(source, diversity);
  if (id == "tests") return testsTable(source, std::array{kScore, diversity});
  if (id == "ranks") return ranksTable(source);
  if (id == "paper") return paperTable(source, kScore);
  if (id == "paper-diversity") return paperTable(source, Measure::Difference);
  std::string offered;
  for (const std::string_view each : kTableIds) offered.append(offered.empty() ? "" : ", ") += each;
  throw InputError(fmt::format("There is no table \"{}\". The tables are {}.", id, offered));
}

std::string runsCsv(const Comparison& comparison) {
  const CompareRequest& request = comparison.request;
  std::string csv = "instance,vehicles,tmax,method,seed,run,score,best_known,points,length";
  for (const MeasureInfo& measure : measures()) csv.append(",") += measure.id;
  for (const InstanceResults* results : comparison.finished()) {
    const std::string best = results->best ? fmt::format("{}", results->best->score) : "";
    for (size_t method = 0; method < request.methods.size(); ++method) {
      const Sample& sample = results->samples[method];
      const std::string head =
          fmt::format("\n{},{},{},{},{}", csvCell(results->name), results->instance->vehicles(),
                      results->instance->tmax(), methodId(request.methods[method]), request.seed);
      for (int run = 0; run < request.runs; ++run) {
        csv += fmt::format("{},{},{},{},{},{:.10g}", head, run + 1, sample.scores[run], best,
                           sample.visits[run], sample.lengths[run]);
        for (const auto& values : sample.diversity) csv += fmt::format(",{:.10g}", values[run]);
      }
    }
  }
  return csv + '\n';
}

}  // namespace toplab
