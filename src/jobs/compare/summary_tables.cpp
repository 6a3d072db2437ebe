#include <algorithm>
#include <cmath>

#include "jobs/compare/analysis.hpp"
#include "jobs/compare/published.hpp"
#include "jobs/compare/table_cells.hpp"
#include "stats/summary.hpp"

namespace toplab {
namespace {

int decimalsOf(Quantity quantity) {
  if (!quantity) return 1;
  return *quantity == Measure::Difference ? 2 : 3;
}

TableCell extremeCell(std::optional<double> value, Quantity quantity) {
  if (!value) return {};
  TableCell cell = numberCell(*value, decimalsOf(quantity));
  if (!quantity) cell.text = shortNumber(*value);
  return cell;
}

TableCell deviationCell(const PublishedRow& paper, double mean) {
  TableCell cell = numberCell(paper.deviationOf(mean), 1);
  cell.text = fmt::format("{:+.1f}", paper.deviationOf(mean));
  return cell;
}

std::vector<TableCell> summaryRow(const InstanceResults& results, const Method& method, int index,
                                  Quantity quantity) {
  const Sample& sample = results.samples[index];
  const Summary summary = summarise(sample.values(quantity));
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
    row.push_back(results.best ? numberCell(results.best->gapOf(summary.mean), 1) : TableCell());
    row.push_back(numberCell(1000 * sample.secondsPerRun, 3));
  }
  if (const PublishedRow* paper = publishedRow(results.benchmark(), method, quantity)) {
    row.insert(row.end(), {extremeCell(paper->min, quantity), extremeCell(paper->max, quantity),
                           numberCell(paper->mean, 2), numberCell(paper->sd, 2),
                           deviationCell(*paper, summary.mean)});
  }
  return row;
}

std::vector<std::string> columnsByMethod(const TableSource& source) {
  std::vector<std::string> columns{"Instance"};
  for (const Method& method : source.comparison.request.methods) {
    columns.push_back(methodLabel(method));
  }
  return columns;
}

}  // namespace

ResultTable meansTable(const TableSource& source, Quantity quantity) {
  ResultTable table =
      startTable(source, quantityTitle(quantity) + ": means", columnsByMethod(source), 1);
  if (!quantity) table.columns.emplace_back("Best known");
  for (const InstanceResults* results : source.instances) {
    auto& row = table.rows.emplace_back(1, TableCell{results->name});
    const std::vector<double> means = meansOn(*results, quantity);
    for (const double mean : means) row.push_back(numberCell(mean, decimalsOf(quantity)));
    if (const auto best = soleHighest(means)) row[1 + *best].isBest = means.size() > 1;
    if (!quantity) row.push_back({results->best ? shortNumber(results->best->score) : ""});
  }
  table.note = "Each cell is the mean over a method's runs.";
  return table;
}

ResultTable summaryTable(const TableSource& source, Quantity quantity) {
  ResultTable table = startTable(source, quantityTitle(quantity),
                                 {"Instance", "Method", "Min", "Max", "Mean", "Median", "SD"}, 2);
  if (!quantity) table.columns.insert(table.columns.end(), {"Gap %", "ms/run"});
  table.note = quantity ? "A run's diversity is its mean distance to its method's other runs."
                        : "Gap: how far the mean falls short of the best known score.";
  const std::vector<Method>& methods = source.comparison.request.methods;
  bool hasPaper = false;
  for (const InstanceResults* results : source.instances) {
    for (int method = 0; method < std::ssize(methods); ++method) {
      table.rows.push_back(summaryRow(*results, methods[method], method, quantity));
      hasPaper |= table.rows.back().size() > table.columns.size();
    }
  }
  if (!hasPaper) return table;
  table.columns.insert(table.columns.end(),
                       {"Paper min", "Paper max", "Paper mean", "Paper SD", "Deviation %"});
  for (auto& row : table.rows) row.resize(table.columns.size());
  table.note += " Deviation: how far our mean lies above the paper's.";
  if (quantity) table.note += " The paper's figures cannot come from the definition that it gives.";
  return table;
}

ResultTable paperTable(const TableSource& source, Quantity quantity) {
  ResultTable table = startTable(source, quantityTitle(quantity) + ": our mean / the paper's",
                                 columnsByMethod(source), 1);
  table.note =
      "In brackets, how far our mean lies above the paper's; the average leaves out its sign. ";
  table.note += quantity ? "The paper's figures cannot come from the definition that it gives."
                         : "The paper leaves details open: a sweep shows which parameters come "
                           "nearer to its figures.";
  const std::vector<Method>& methods = source.comparison.request.methods;
  std::vector<std::vector<double>> deviations(methods.size());
  for (const InstanceResults* results : source.instances) {
    if (std::ranges::count(paperInstanceNames(), results->benchmark()) == 0) continue;
    auto& row = table.rows.emplace_back(1, TableCell{results->name});
    const std::vector<double> means = meansOn(*results, quantity);
    for (size_t method = 0; method < methods.size(); ++method) {
      row.push_back({numberCell(means[method], decimalsOf(quantity)).text});
      const PublishedRow* paper = publishedRow(results->benchmark(), methods[method], quantity);
      if (!paper) continue;
      const double deviation = paper->deviationOf(means[method]);
      row.back().text +=
          fmt::format(" / {:.{}f} ({:+.1f}%)", paper->mean, decimalsOf(quantity), deviation);
      deviations[method].push_back(std::abs(deviation));
    }
  }
  if (table.rows.empty()) return table;
  auto& last = table.rows.emplace_back(1, TableCell{"Average"});
  for (const auto& each : deviations) {
    last.push_back({each.empty() ? "" : fmt::format("{:.1f}%", meanOf(each))});
  }
  return table;
}

}  // namespace toplab
