#include "jobs/compare/join_imported.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "io/read_instance.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

void addRunOfRoutes(Sample& sample, const ImportedRun& run, const Instance& instance) {
  const Solution solution = evaluate(instance, run.routes, "");
  if (!solution.valid()) return sample.failed.push_back(sample.runs());
  sample.scores.push_back(solution.score);
  sample.lengths.push_back(solution.totalLength());
  sample.visits.push_back(countVisits(solution.routes));
}

void takeStatedFigures(Sample& sample, const ImportedSample& imported) {
  const auto lacksThem = [](const ImportedRun& run) {
    return run.hasScore() && run.figures.empty();
  };
  if (std::ranges::any_of(imported.runs, lacksThem)) return;
  sample.diversity.resize(measures().size());
  for (const ImportedRun& run : imported.runs) {
    if (!run.hasScore()) continue;
    sample.visits.push_back(static_cast<int>(std::min(run.figures[0], 1e9)));
    sample.lengths.push_back(run.figures[1]);
    for (size_t measure = 0; measure < sample.diversity.size(); ++measure)
      sample.diversity[measure].push_back(run.figures[2 + measure]);
  }
}

Sample sampleOfImported(const ImportedSample& imported, const InstancePtr& instance) {
  Sample sample{.imported = &imported};
  for (const ImportedRun& run : imported.runs) {
    if (!run.hasScore()) {
      sample.failed.push_back(sample.runs());
    } else if (imported.hasRoutes) {
      addRunOfRoutes(sample, run, *instance);
    } else {
      sample.scores.push_back(run.score);
    }
  }
  if (!imported.hasRoutes) takeStatedFigures(sample, imported);
  return sample;
}

class ImportJoiner {
 public:
  explicit ImportJoiner(Comparison& comparison) : comparison_(comparison) {
    for (size_t row = 0; row < comparison.results.size(); ++row)
      rows_.emplace(instanceKey(comparison.results[row].name), Row{row});
  }

  void join() {
    for (const ImportedSample& imported : comparison_.request.imported->samples) {
      InstanceResults* results = rowFor(imported);
      if (!results) {
        comparison_.unused.push_back(&imported);
        continue;
      }
      const size_t entrant = entrantFor(imported.method);
      comparison_.entrants[entrant].isVerified &= imported.hasRoutes;
      results->samples.resize(comparison_.entrants.size());
      results->samples[entrant] = sampleOfImported(imported, results->instance);
    }
    for (InstanceResults& results : comparison_.results)
      results.samples.resize(comparison_.entrants.size());
    for (Entrant& entrant : comparison_.entrants) {
      if (!entrant.isVerified) entrant.name = entrant.label += '*';
    }
    nameByVehicles();
  }

 private:
  struct Row {
    size_t place;
    const ImportedSample* first = nullptr;  // Of a row without an instance.
  };

  // The benchmarks with windows keep one name for 1 to 4 vehicles.
  void nameByVehicles() {
    for (const auto& [key, row] : rows_) {
      if (!row.first || row.first->vehicles == kNotStated || rows_.count(key) == 1) continue;
      comparison_.results[row.place].name += fmt::format(" (m={})", row.first->vehicles);
    }
  }

  bool fits(const ImportedSample& imported, const Row& row) const {
    const InstanceResults& results = comparison_.results[row.place];
    const auto entrant = entrants_.find(imported.method);
    const bool isTaken = entrant != entrants_.end() && entrant->second < results.samples.size() &&
                         results.samples[entrant->second].imported;
    if (isTaken) return false;
    if (results.instance) return imported.suits(*results.instance);
    return !imported.hasRoutes && imported.agreesWith(*row.first);
  }

  InstanceResults* rowFor(const ImportedSample& imported) {
    const std::string key = instanceKey(imported.instance);
    for (auto [row, end] = rows_.equal_range(key); row != end; ++row) {
      if (fits(imported, row->second)) return &comparison_.results[row->second.place];
    }
    if (!imported.standsAlone || imported.hasRoutes || !comparison_.request.methods.empty())
      return nullptr;
    rows_.emplace(key, Row{comparison_.results.size(), &imported});
    const std::string name = nameFromPath(imported.instance);
    std::optional<BestKnown> best = bestKnownNamed(name);
    if (!best) best = bestKnownNamed(key);
    // Our own table says which score was known for the instance as it was run.
    if (imported.bestKnown != kNotStated && (!best || best->score != imported.bestKnown))
      best = imported.bestKnown > 0 ? std::optional(BestKnown{.score = imported.bestKnown})
                                    : std::nullopt;
    return &comparison_.results.emplace_back(InstanceResults{nullptr, name, best});
  }

  size_t entrantFor(const std::string& method) {
    std::vector<Entrant>& entrants = comparison_.entrants;
    const auto [entry, isNew] = entrants_.try_emplace(method, entrants.size());
    if (!isNew) return entry->second;
    std::string id = method;
    while (std::ranges::count(entrants, id, &Entrant::id) > 0 ||
           std::ranges::count(entrants, id, &Entrant::label) > 0) {
      id += " (imported)";
    }
    entrants.push_back({id, id, id});
    return entry->second;
  }

  Comparison& comparison_;
  std::multimap<std::string, Row> rows_;
  std::map<std::string, size_t> entrants_;
};

}  // namespace

void joinImported(Comparison& comparison) { ImportJoiner(comparison).join(); }

std::vector<Routes> importedRoutesOf(const Sample& sample) {
  std::vector<Routes> routes;
  if (!sample.imported || !sample.imported->hasRoutes) return routes;
  routes.reserve(sample.scores.size());
  for (int place = 0; place < std::ssize(sample.scores); ++place)
    routes.push_back(sample.imported->runs[sample.numberOf(place)].routes);
  return routes;
}

}  // namespace toplab
