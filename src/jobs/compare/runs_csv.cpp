#include <fmt/core.h>

#include <algorithm>

#include "io/read_instance.hpp"
#include "jobs/compare/tables.hpp"
#include "model/escape.hpp"

namespace toplab {
namespace {

std::string statedCell(double value) { return value < 0 ? "" : fmt::format("{}", value); }

std::string instanceCells(const InstanceResults& results, const Sample& sample) {
  const InstancePtr& instance = results.instance;
  // The next two cells tell namesakes apart, and the plain name finds its instance when read back.
  const std::string name = instance ? results.name : nameFromPath(sample.imported->instance);
  return fmt::format("{},{},{}", csvCell(name),
                     statedCell(instance ? instance->vehicles() : sample.imported->vehicles),
                     statedCell(instance ? instance->tmax() : sample.imported->tmax));
}

std::string seedAndRunCells(const Sample& sample, int number, std::uint64_t seed, bool isNumbered) {
  if (!sample.imported) return fmt::format("{},{}", seed, number + 1);
  const ImportedRun& run = sample.imported->runs[number];
  return statedCell(run.seed) + ',' + statedCell(isNumbered ? run.number : number + 1);
}

std::string figureCells(const Sample& sample, size_t place) {
  if (place >= sample.visits.size()) return std::string(1 + measures().size(), ',');
  std::string cells = fmt::format("{},{:.10g}", sample.visits[place], sample.lengths[place]);
  for (const auto& values : sample.diversity) cells += fmt::format(",{:.10g}", values[place]);
  return cells;
}

void appendRuns(std::string& csv, const Comparison& comparison, const InstanceResults& results,
                size_t entrant) {
  const Sample& sample = results.samples[entrant];
  if (sample.runs() == 0) return;
  const std::string head =
      instanceCells(results, sample) + ',' + csvCell(comparison.entrants[entrant].id);
  const std::string best = statedCell(results.best ? results.best->score : kNotStated);
  const bool isNumbered =
      sample.imported && std::ranges::all_of(sample.imported->runs, [](const ImportedRun& run) {
        return run.number >= 0 && run.seed >= kNotStated;
      });
  const std::string bound =
      comparison.request.boundIterations == 0
          ? ""
          : ',' + statedCell(results.bound ? results.bound->score : kNotStated);
  size_t place = 0;
  for (int number = 0; number < sample.runs(); ++number) {
    const bool isValid = !std::ranges::binary_search(sample.failed, number);
    csv += fmt::format("\n{},{},{},{},{}{}", head,
                       seedAndRunCells(sample, number, comparison.request.seed, isNumbered),
                       statedCell(isValid ? sample.scores[place] : kNotStated), best,
                       figureCells(sample, isValid ? place : SIZE_MAX), bound);
    place += isValid;
  }
}

}  // namespace

std::string runsCsv(const Comparison& comparison) {
  std::string csv = "instance,vehicles,tmax,method,seed,run,score,best_known,points,length";
  for (const MeasureInfo& measure : measures()) csv.append(",") += measure.id;
  if (comparison.request.boundIterations > 0) csv += ",upper_bound";
  for (const InstanceResults* results : comparison.finished()) {
    for (size_t entrant = 0; entrant < comparison.entrants.size(); ++entrant)
      appendRuns(csv, comparison, *results, entrant);
  }
  return csv + '\n';
}

}  // namespace toplab
