#include "jobs/compare/tables.hpp"

#include <array>

#include "io/text/scan.hpp"
#include "jobs/compare/notes.hpp"
#include "jobs/compare/table_cells.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

constexpr std::array<std::string_view, 10> kTableIds{
    "brief", "means", "score", "diversity", "tests",
    "ranks", "gaps",  "pairs", "paper",     "paper-diversity"};

std::string findingOf(const PairTest& test, const std::vector<Entrant>& entrants) {
  if (test.result.basis == PValueBasis::AllEqual) return "all equal";
  const std::optional<int> winner = test.winner();
  return winner ? entrants[*winner].label + " higher" : "not significant";
}

ResultTable tableWithId(std::string_view id, const TableSource& source) {
  const Quantity diversity = source.reading.measure;
  if (id == "brief") return briefTable(source);
  if (id == "means") return meansTable(source, kScore);
  if (id == "score") return summaryTable(source, kScore);
  if (id == "diversity") return summaryTable(source, diversity);
  if (id == "tests") return testsTable(source, std::array{kScore, diversity});
  if (id == "ranks") return ranksTable(source);
  if (id == "gaps") return gapsTable(source);
  if (id == "pairs") return pairsTable(source);
  if (id == "paper") return paperTable(source, kScore);
  if (id == "paper-diversity") return paperTable(source, Measure::Difference);
  std::string offered;
  for (const std::string_view each : kTableIds) offered.append(offered.empty() ? "" : ", ") += each;
  throw InputError(fmt::format("There is no table \"{}\". The tables are {}.", id, offered));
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
  const std::vector<Entrant>& methods = source.comparison.entrants;
  bool isAnyUnpaired = false;
  for (const InstanceResults* results : source.instances) {
    for (const Quantity quantity : quantities) {
      for (const PairTest& test : pairTests(*results, quantity, source.reading.test)) {
        isAnyUnpaired |= test.kind != source.reading.test;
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
  if (isAnyUnpaired) table.note.append(" ").append(kUnpairedRunsNote);
  return table;
}

ResultTable namedTable(std::string_view id, const TableSource& source) {
  ResultTable table = tableWithId(id, source);
  table.repeat = howToRepeat(source.comparison.request, source.instances, source.reading);
  const Scope scope = isOneOf(id, "brief ranks gaps pairs") ? Scope::Across : Scope::EachInstance;
  for (const std::string& caveat : caveatListOf(source.comparison, source.instances, scope))
    table.caveats.append(table.caveats.empty() ? "" : " ").append(caveat);
  return table;
}

}  // namespace toplab
