#include <algorithm>

#include "jobs/compare/across.hpp"
#include "jobs/compare/analysis.hpp"
#include "jobs/compare/table_cells.hpp"
#include "stats/summary.hpp"

namespace toplab {
namespace {

std::string friedmanSentence(const FriedmanResult& result, Quantity quantity) {
  return fmt::format(" Friedman test on {}: chi-square {:.1f}, {} df, p {}{}.",
                     quantityWord(quantity), result.chiSquare, result.degreesOfFreedom,
                     result.p < 1e-300 ? "" : "= ", pValueText(result.p));
}

// A formula would push the numbers off the screen.
TableCell briefMethodCell(const Entrant& entrant) {
  constexpr size_t kLongestName = 28;
  return {entrant.name.size() <= kLongestName ? entrant.name : entrant.label, entrant.id};
}

TableCell referencesCell(const SetGaps& set) {
  std::string words;
  for (const GapBasis each : set.references)
    words.append(words.empty() ? "" : " + ").append(wordsFor(each));
  return {words};
}

ResultTable briefTableOfOne(const TableSource& source) {
  const InstanceResults& results = *source.instances[0];
  ResultTable table = startTable(source, "Score on " + results.name,
                                 {"Method", "Runs", "Min", "Mean", "Max", "SD",
                                  gapTitle("Gap %", source.instances), "Diversity"},
                                 1);
  const BestKnown reference{.score = referenceScoreOf(results)};
  table.note = fmt::format("Gaps are from the best {}, {}.", results.best ? "known score" : "run",
                           shortNumber(reference.score));
  if (results.bound) {
    table.note = fmt::format("{}, proven. {}", boundLabel(*results.bound),
                             results.bound->isOptimal ? "Gaps are from it." : kMeaningOfBoundGap);
  }
  for (size_t entrant = 0; entrant < results.samples.size(); ++entrant) {
    const Sample& sample = results.samples[entrant];
    auto& row = table.rows.emplace_back();
    row = {briefMethodCell(source.comparison.entrants[entrant]), runsCell(sample)};
    if (sample.scores.empty()) continue;
    const Summary summary = summarise(sample.scores);
    row.insert(row.end(), {{shortNumber(summary.min)},
                           numberCell(summary.mean, 1),
                           {shortNumber(summary.max)},
                           numberCell(summary.sd, 1),
                           gapCell(reference.gapOf(summary.mean), 1, results.bound.has_value())});
    const std::span<const double> diversity = sample.values(source.reading.measure);
    if (!diversity.empty()) row.push_back(numberCell(meanOf(diversity), 2));
  }
  return table;
}

ResultTable briefTableOfMany(const TableSource& source) {
  const Comparison& comparison = source.comparison;
  const std::vector<const InstanceResults*> shared = sharedInstances(comparison);
  ResultTable table = startTable(
      source, "Score over " + counted(std::ssize(shared), "instance"),
      {"Method", gapTitle("Mean gap %", shared), "95% interval", "Mean rank", "Best on"}, 1);
  table.note = gapReferenceSentence(shared);
  if (shared.empty()) return table;
  const std::vector<SetGaps> sets = gapsBySet(comparison);
  const RanksAcross ranks = rankAcrossInstances(comparison, kScore);
  std::vector<int> wins(comparison.entrants.size());
  for (const InstanceResults* each : shared) {
    if (const auto winner = soleHighest(meansOn(*each, kScore))) ++wins[*winner];
  }
  for (size_t entrant = 0; entrant < wins.size(); ++entrant) {
    table.rows.push_back({briefMethodCell(comparison.entrants[entrant]),
                          {},
                          {},
                          numberCell(ranks.friedman.meanRanks[entrant], 2),
                          {fmt::format("{}", wins[entrant])}});
  }
  if (sets.empty() || sets.back().gaps.size() < wins.size()) return table;
  for (const MeanGap& gap : sets.back().gaps) {
    table.rows[gap.entrant][1] = gapCell(gap.mean, 2, hasAnyBound(shared));
    if (!gap.margin) continue;
    table.rows[gap.entrant][2] = {
        fmt::format("{:.2f} to {:.2f}", gap.mean - *gap.margin, gap.mean + *gap.margin)};
  }
  return table;
}

}  // namespace

ResultTable briefTable(const TableSource& source) {
  ResultTable table =
      source.instances.size() == 1 ? briefTableOfOne(source) : briefTableOfMany(source);
  for (auto& row : table.rows) row.resize(table.columns.size());
  return table;
}

ResultTable gapsTable(const TableSource& source) {
  ResultTable table = startTable(source, "Mean gap by benchmark set",
                                 {"Set", "Method", "Instances", "Gap %", "From", "To"}, 2);
  table.note = "From, To: the 95% confidence interval over the instances, by Student's t. " +
               gapReferenceSentence(source.instances);
  const bool namesReferences = hasAnyBound(source.instances);
  if (namesReferences) table.columns.emplace_back("Reference");
  for (const SetGaps& set : gapsBySet(source.comparison)) {
    const bool hasBounds = std::ranges::count(set.references, GapBasis::Bound) > 0;
    std::vector<double> shortfalls;
    shortfalls.reserve(set.gaps.size());
    for (const MeanGap& gap : set.gaps) shortfalls.push_back(100 - gap.mean);
    for (int place = 0; place < std::ssize(set.gaps); ++place) {
      const auto& [entrant, mean, margin] = set.gaps[place];
      table.rows.push_back({{set.set},
                            methodCell(source.comparison.entrants[entrant]),
                            {fmt::format("{}", set.instances)},
                            gapCell(mean, 2, hasBounds),
                            margin ? numberCell(mean - *margin, 2) : TableCell(),
                            margin ? numberCell(mean + *margin, 2) : TableCell()});
      table.rows.back()[3].isBest = set.gaps.size() > 1 && soleHighest(shortfalls) == place;
      if (namesReferences) table.rows.back().push_back(referencesCell(set));
    }
  }
  return table;
}

ResultTable pairsTable(const TableSource& source) {
  const std::vector<Entrant>& entrants = source.comparison.entrants;
  const auto instances = std::ssize(sharedInstances(source.comparison));
  ResultTable table = startTable(source, "Pairs over " + counted(instances, "instance"),
                                 {"A", "B", "Finding", "A wins", "B wins", "p", "Holm p"}, 3);
  table.note =
      "Two-sided signed-rank tests of the gaps, with an instance as a pair. Findings use Holm's p, "
      "corrected over all these tests, at 0.05.";
  if (const auto shared = sharedInstances(source.comparison); hasAnyBound(shared))
    table.note += ' ' + gapReferenceSentence(shared);
  for (const PairAcross& pair : pairsAcrossInstances(source.comparison)) {
    const Entrant& better = entrants[pair.result.isFirstHigher ? pair.a : pair.b];
    table.rows.push_back(
        {methodCell(entrants[pair.a]),
         methodCell(entrants[pair.b]),
         {pair.holm < kSignificance ? better.label + " better" : "not significant"},
         {fmt::format("{}", pair.wins)},
         {fmt::format("{}", pair.losses)},
         pValueCell(pair.result.p),
         pValueCell(pair.holm)});
  }
  return table;
}

ResultTable ranksTable(const TableSource& source) {
  const auto instances = std::ssize(sharedInstances(source.comparison));
  ResultTable table =
      startTable(source, "Mean ranks over " + counted(instances, "instance"),
                 {"Method", quantityTitle(kScore), quantityTitle(source.reading.measure)}, 1);
  table.note = "Rank 1 is the highest mean.";
  if (instances == 0) return table;
  for (const Entrant& entrant : source.comparison.entrants)
    table.rows.push_back({{entrant.name, entrant.id}, {}, {}});
  const bool canTest = instances > 1 && table.rows.size() > 1;
  if (!canTest) table.note += " The Friedman test needs two instances and two methods.";
  if (canTest) table.rows.push_back({{"Friedman p"}, {}, {}});
  for (const Quantity quantity : {kScore, Quantity(source.reading.measure)}) {
    const RanksAcross ranks = rankAcrossInstances(source.comparison, quantity);
    const int column = quantity ? 2 : 1;
    for (size_t at = 0; at < ranks.entrants.size(); ++at)
      table.rows[ranks.entrants[at]][column] = numberCell(ranks.friedman.meanRanks[at], 2);
    if (!ranks.canBeTested()) continue;
    table.rows.back()[column] = pValueCell(ranks.friedman.p);
    table.note += friedmanSentence(ranks.friedman, quantity);
  }
  return table;
}

}  // namespace toplab
