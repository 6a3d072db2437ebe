#include <algorithm>
#include <cmath>

#include "jobs/compare/analysis.hpp"
#include "jobs/compare/gap_reference.hpp"
#include "jobs/compare/published.hpp"
#include "jobs/compare/table_cells.hpp"
#include "stats/summary.hpp"

namespace toplab {
namespace {

TableCell extremeCell(std::optional<double> value, Quantity quantity) {
  if (!value) return {};
  TableCell cell = numberCell(*value, decimalsOf(quantity));
  if (!quantity) cell.text = shortNumber(*value);
  return cell;
}

// Diversity differs from the paper's by thousands of per cent. CSV keeps those, for programs.
std::string factorText(double deviation) { return fmt::format("{:.1f}×", 1 + deviation / 100); }

TableCell deviationCell(const PublishedRow& paper, double mean) {
  TableCell cell = numberCell(paper.deviationOf(mean), 1);
  cell.text = fmt::format("{:+.1f}", paper.deviationOf(mean));
  return cell;
}

const PublishedRow* publishedRowOf(const InstanceResults& results, const Entrant& entrant,
                                   Quantity quantity) {
  return entrant.method ? publishedRow(results.benchmark(), *entrant.method, quantity) : nullptr;
}

TableCell meanCell(double mean, Quantity quantity) {
  return mean == kNoMean ? TableCell() : numberCell(mean, decimalsOf(quantity));
}

bool hasEqualRuns(const TableSource& source) {
  return std::ranges::all_of(source.instances, [](const InstanceResults* each) {
    return std::ranges::all_of(each->samples, [](const Sample& sample) {
      return !sample.imported && sample.runs() > 0 && sample.failed.empty();
    });
  });
}

// Beside one instance's own runs, a gap from the best of them would say nothing new.
bool hasGapInSummary(const InstanceResults& results) {
  return gapReferenceOf(results) != GapBasis::BestRun;
}

TableCell summaryGapCell(const InstanceResults& results, double mean) {
  if (!hasGapInSummary(results)) return {};
  return gapCell(BestKnown{.score = referenceScoreOf(results)}.gapOf(mean), 1,
                 results.bound.has_value());
}

std::vector<TableCell> summaryRow(const InstanceResults& results, const Entrant& method, int index,
                                  Quantity quantity, bool namesReference) {
  const Sample& sample = results.samples[index];
  const Summary summary = summarise(sample.values(quantity));
  if (summary.count == 0) return {{results.name}, methodCell(method)};
  const int decimals = decimalsOf(quantity);
  TableCell mean = numberCell(summary.mean, decimals);
  mean.isBest = results.samples.size() > 1 && soleHighest(meansOn(results, quantity)) == index;
  std::vector<TableCell> row{{results.name},
                             methodCell(method),
                             extremeCell(summary.min, quantity),
                             extremeCell(summary.max, quantity),
                             mean,
                             numberCell(summary.median, decimals),
                             numberCell(summary.sd, decimals)};
  if (!quantity) {
    row.push_back(summaryGapCell(results, summary.mean));
    if (namesReference)
      row.push_back({hasGapInSummary(results) ? wordsFor(gapReferenceOf(results)) : ""});
    row.push_back(sample.imported ? TableCell() : numberCell(1000 * sample.secondsPerRun, 3));
  }
  if (const PublishedRow* paper = publishedRowOf(results, method, quantity)) {
    row.insert(row.end(), {extremeCell(paper->min, quantity), extremeCell(paper->max, quantity),
                           numberCell(paper->mean, 2), numberCell(paper->sd, 2),
                           deviationCell(*paper, summary.mean)});
  }
  return row;
}

std::vector<std::string> columnsByMethod(const TableSource& source) {
  std::vector<std::string> columns{"Instance"};
  for (const Entrant& entrant : source.comparison.entrants) columns.push_back(entrant.label);
  return columns;
}

}  // namespace

ResultTable emptyMeansTable(const TableSource& source, Quantity quantity) {
  ResultTable table =
      startTable(source, quantityTitle(quantity) + ": means", columnsByMethod(source), 1);
  if (!quantity) table.columns.emplace_back("Best known");
  if (!quantity && hasAnyBound(source.instances)) table.columns.emplace_back("Proven");
  table.note = "Each cell is the mean over a method's runs.";
  return table;
}

void addMeansRow(ResultTable& table, const InstanceResults& results, Quantity quantity) {
  auto& row = table.rows.emplace_back(1, TableCell{results.name});
  const std::vector<double> means = meansOn(results, quantity);
  for (const double mean : means) row.push_back(meanCell(mean, quantity));
  if (const auto best = soleHighest(means)) row[1 + *best].isBest = means.size() > 1;
  row.push_back({results.best ? shortNumber(results.best->score) : ""});
  row.push_back({results.bound ? boundLabel(*results.bound) : ""});
  row.resize(table.columns.size());
}

ResultTable meansTable(const TableSource& source, Quantity quantity) {
  ResultTable table = emptyMeansTable(source, quantity);
  for (const InstanceResults* results : source.instances) addMeansRow(table, *results, quantity);
  return table;
}

ResultTable summaryTable(const TableSource& source, Quantity quantity) {
  ResultTable table = startTable(source, quantityTitle(quantity),
                                 {"Instance", "Method", "Min", "Max", "Mean", "Median", "SD"}, 2);
  if (!quantity) table.columns.insert(table.columns.end(), {"Gap %", "ms/run"});
  table.note = quantity ? "A run's diversity is its mean distance to its method's other runs."
                        : "Gap: how far the mean falls short of the best known score.";
  const bool hasBounds = !quantity && hasAnyBound(source.instances);
  if (hasBounds) {
    table.columns.insert(table.columns.end() - 1, "Reference");
    table.note =
        fmt::format("Gap: how far the mean falls short of the reference. {}", kMeaningOfBoundGap);
  }
  const std::vector<Entrant>& methods = source.comparison.entrants;
  const bool saysRuns = !hasEqualRuns(source);
  if (saysRuns) table.columns.insert(table.columns.begin() + 2, "Runs");
  bool hasPaper = false;
  for (const InstanceResults* results : source.instances) {
    for (int method = 0; method < std::ssize(methods); ++method) {
      auto& row = table.rows.emplace_back(
          summaryRow(*results, methods[method], method, quantity, hasBounds));
      if (saysRuns) row.insert(row.begin() + 2, runsCell(results->samples[method]));
      hasPaper |= row.size() > table.columns.size();
    }
  }
  if (hasPaper) {
    table.columns.insert(table.columns.end(),
                         {"Paper min", "Paper max", "Paper mean", "Paper SD", "Deviation %"});
  }
  for (auto& row : table.rows) row.resize(table.columns.size());
  if (!hasPaper) return table;
  table.note += " Deviation: how far our mean lies above the paper's.";
  if (quantity) table.note += " The paper's figures cannot come from the definition that it gives.";
  return table;
}

ResultTable paperTable(const TableSource& source, Quantity quantity) {
  ResultTable table = startTable(source, quantityTitle(quantity) + ": our mean / the paper's",
                                 columnsByMethod(source), 1);
  table.note = quantity ? "In brackets, how many times the paper's mean ours is. The paper's "
                          "figures cannot come from the definition that it gives."
                        : "In brackets, how far our mean lies above the paper's; the average "
                          "leaves out its sign. The paper leaves details open: a sweep shows which "
                          "parameters come nearer to its figures.";
  const std::vector<Entrant>& methods = source.comparison.entrants;
  std::vector<std::vector<double>> deviations(methods.size());
  for (const InstanceResults* results : source.instances) {
    if (std::ranges::count(paperInstanceNames(), results->benchmark()) == 0) continue;
    auto& row = table.rows.emplace_back(1, TableCell{results->name});
    const std::vector<double> means = meansOn(*results, quantity);
    for (size_t method = 0; method < methods.size(); ++method) {
      row.push_back({meanCell(means[method], quantity).text});
      const PublishedRow* paper = publishedRowOf(*results, methods[method], quantity);
      if (!paper || means[method] == kNoMean) continue;
      const double deviation = paper->deviationOf(means[method]);
      const std::string both =
          row.back().text + fmt::format(" / {:.{}f}", paper->mean, decimalsOf(quantity));
      const std::string inPercent = fmt::format("{} ({:+.1f}%)", both, deviation);
      row.back() = {quantity ? fmt::format("{} ({})", both, factorText(deviation)) : inPercent,
                    inPercent};
      deviations[method].push_back(quantity ? deviation : std::abs(deviation));
    }
  }
  if (table.rows.empty()) return table;
  auto& last = table.rows.emplace_back(1, TableCell{"Average"});
  for (const auto& each : deviations) {
    const std::string percent = each.empty() ? "" : fmt::format("{:.1f}%", meanOf(each));
    last.push_back({quantity && !each.empty() ? factorText(meanOf(each)) : percent, percent});
  }
  return table;
}

}  // namespace toplab
