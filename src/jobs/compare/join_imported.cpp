#include "jobs/compare/join_imported.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

#include "io/read_instance.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

class ImportJoiner {
 public:
  explicit ImportJoiner(Comparison& comparison)
      : comparison_(comparison),
        mostEntrants_(comparison.entrants.size() + comparison.request.imported->methods().size()) {
    for (size_t row = 0; row < comparison.results.size(); ++row) {
      comparison.results[row].samples.resize(mostEntrants_);
      rows_[instanceKey(comparison.results[row].name)].push_back({row});
    }
  }

  void join() {
    // The samples of a method lie together, and the first that fits adds its entrant.
    std::string_view method;
    size_t entrant = comparison_.entrants.size();
    for (const ImportedSample& imported : comparison_.request.imported->samples) {
      if (std::exchange(method, imported.method) != imported.method)
        entrant = comparison_.entrants.size();
      InstanceResults* results = rowFor(imported, entrant);
      if (!results) {
        comparison_.unused.push_back(&imported);
        continue;
      }
      if (entrant == comparison_.entrants.size()) addEntrant(imported.method);
      comparison_.entrants[entrant].isVerified &= imported.hasRoutes;
      results->samples[entrant].imported = &imported;
    }
    for (InstanceResults& results : comparison_.results)
      results.samples.resize(comparison_.entrants.size());
    for (Entrant& each : comparison_.entrants) {
      if (!each.isVerified) each.name = each.label += '*';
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
    for (const auto& [key, rows] : rows_) {
      for (const Row& row : rows) {
        if (!row.first || row.first->vehicles == kNotStated || rows.size() == 1) continue;
        comparison_.results[row.place].name += fmt::format(" (m={})", row.first->vehicles);
      }
    }
  }

  bool fits(const ImportedSample& imported, size_t entrant, const Row& row) const {
    const InstanceResults& results = comparison_.results[row.place];
    if (results.samples[entrant].imported) return false;
    if (results.instance) return imported.suits(*results.instance);
    return !imported.hasRoutes && imported.agreesWith(*row.first);
  }

  InstanceResults* rowFor(const ImportedSample& imported, size_t entrant) {
    std::vector<Row>*& rows = rowsOfName_[imported.instance];
    if (!rows) rows = &rows_[instanceKey(imported.instance)];
    for (const Row& row : *rows) {
      if (fits(imported, entrant, row)) return &comparison_.results[row.place];
    }
    if (!imported.standsAlone || imported.hasRoutes || !comparison_.request.methods.empty())
      return nullptr;
    rows->push_back({comparison_.results.size(), &imported});
    const std::string name = nameFromPath(imported.instance);
    std::optional<BestKnown> best = bestKnownNamed(name);
    if (!best && lowerCase(name) != name) best = bestKnownNamed(lowerCase(name));
    // Our own table says which score was known for the instance as it was run.
    if (imported.bestKnown != kNotStated && (!best || best->score != imported.bestKnown))
      best = imported.bestKnown > 0 ? std::optional(BestKnown{.score = imported.bestKnown})
                                    : std::nullopt;
    return &comparison_.results.emplace_back(
        InstanceResults{nullptr, name, best, std::vector<Sample>(mostEntrants_)});
  }

  void addEntrant(std::string id) {
    std::vector<Entrant>& entrants = comparison_.entrants;
    while (std::ranges::count(entrants, id, &Entrant::id) > 0 ||
           std::ranges::count(entrants, id, &Entrant::label) > 0) {
      id += " (imported)";
    }
    entrants.push_back({id, id, id});
  }

  Comparison& comparison_;
  size_t mostEntrants_;
  std::map<std::string, std::vector<Row>> rows_;  // By instanceKey(), which is slow.
  std::unordered_map<std::string_view, std::vector<Row>*> rowsOfName_;
};

}  // namespace

void joinImported(Comparison& comparison) { ImportJoiner(comparison).join(); }

}  // namespace toplab
