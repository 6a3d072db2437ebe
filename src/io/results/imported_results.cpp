#include "io/results/imported_results.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "io/read_instance.hpp"
#include "io/text/scan.hpp"
#include "model/limits.hpp"
#include "model/random.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

bool isUnnumbered(const ImportedRun& run) {
  return run.seed == kNotStated && run.number == kNotStated;
}

// Runs with names keep the order of their files.
std::pair<double, double> placeOfRun(const ImportedRun& run) {
  return {run.seed, std::max(run.number, kNotStated)};
}

std::string nameOfRun(const ImportedRun& run) {
  if (run.number >= 0) return fmt::format("Run {}", run.number);
  return run.number == kNotStated ? fmt::format("Seed {}", run.seed) : "A run";
}

bool joinRuns(ImportedSample& sample, const ImportedSample& later) {
  if (sample.hasRoutes != later.hasRoutes || std::ranges::any_of(later.runs, isUnnumbered) ||
      std::ranges::any_of(sample.runs, isUnnumbered)) {
    return false;
  }
  ImportedSample joined = later;
  joined.runs.insert(joined.runs.begin(), sample.runs.begin(), sample.runs.end());
  try {
    settleRuns(joined);
  } catch (const InputError&) {
    return false;
  }
  joined.instance = sample.instance;
  sample = std::move(joined);
  return true;
}

void addIfNew(std::vector<std::string>& list, const std::string& item) {
  if (std::ranges::find(list, item) == list.end()) list.push_back(item);
}

}  // namespace

std::string instanceKey(std::string_view name) { return lowerCase(nameFromPath(name)); }

size_t ImportedRun::weight() const {
  constexpr size_t kNumbersLikeScore = 8;
  size_t numbers = figures.size();
  for (const Route& route : routes) numbers += route.size();
  return 1 + 2 * routes.size() + numbers / kNumbersLikeScore;
}

bool ImportedSample::agreesWith(const ImportedSample& other) const {
  const auto agree = [](double a, double b) { return a == b || std::min(a, b) == kNotStated; };
  return agree(vehicles, other.vehicles) && agree(tmax, other.tmax);
}

bool ImportedSample::suits(const Instance& candidate) const {
  // A table may round the budget.
  const bool hasBudget = std::abs(tmax - candidate.tmax()) <= 1e-5 * tmax;
  return (vehicles == kNotStated || vehicles == candidate.vehicles()) &&
         (tmax == kNotStated || hasBudget);
}

std::vector<std::string> ImportedResults::methods() const {
  std::vector<std::string> names;
  for (const ImportedSample& sample : samples) {
    if (names.empty() || names.back() != sample.method) addIfNew(names, sample.method);
  }
  return names;
}

void ImportedResults::remark(const std::string& text) { addIfNew(remarks, text); }

void groupByMethod(ImportedResults& results) {
  std::vector<ImportedSample>& samples = results.samples;
  const std::vector<std::string> methods = results.methods();
  size_t changes = 0;
  for (size_t at = 1; at < samples.size(); ++at)
    changes += samples[at].method != samples[at - 1].method;
  if (changes < methods.size()) return;
  auto rest = samples.begin();
  for (const std::string& method : methods) {
    rest = std::stable_partition(rest, samples.end(),
                                 [&](const ImportedSample& each) { return each.method == method; });
  }
}

SharedResults::SharedResults(ImportedResults results) {
  groupByMethod(results);
  shared_ = std::make_shared<Shared>(Shared{std::move(results)});
}

const ImportedResults& SharedResults::operator*() const {
  static const ImportedResults kNoResults;
  return shared_ ? shared_->results : kNoResults;
}

double numberOfNamedRun(std::string_view name) {
  std::uint64_t hash = 0;
  for (const unsigned char letter : name) hash = scramble(hash ^ letter);
  return kNotStated - 1 - static_cast<double>(hash >> 24);
}

int settleRuns(ImportedSample& sample) {
  std::vector<ImportedRun>& runs = sample.runs;
  std::ranges::stable_sort(runs, {}, placeOfRun);
  std::set<std::pair<double, double>> numbers;
  std::set<std::tuple<double, double, double>> scores;
  const auto dropped = std::erase_if(runs, [&](const ImportedRun& run) {
    if (isUnnumbered(run)) return false;
    const bool isNewScore = scores.emplace(run.seed, run.number, run.score).second;
    if (numbers.emplace(run.seed, run.number).second) return false;
    if (!isNewScore) return true;
    throw InputError(fmt::format(
        "{} of {} on {} is listed twice, with different scores. Give each run its own number or "
        "seed, and each variant of a method its own name.",
        nameOfRun(run), excerpt(sample.method), excerpt(sample.instance)));
  });
  const int most = sample.hasRoutes ? kMaxPopulation : kMaxRuns;
  if (std::ssize(runs) > most) {
    throw InputError(fmt::format("{} has more than {} on {}.", excerpt(sample.method),
                                 counted(most, "run"), excerpt(sample.instance)));
  }
  return static_cast<int>(dropped);
}

void requireWithinLimits(const ImportedResults& results) {
  std::map<std::string, int> samplesOfMethod;
  std::set<std::string_view> instances;
  for (const ImportedSample& sample : results.samples) {
    instances.insert(sample.instance);
    if (++samplesOfMethod[sample.method] <= kMaxImportedInstances &&
        instances.size() <= kMaxImportedInstances)
      continue;
    throw InputError(
        fmt::format("The results have more than {}.", counted(kMaxImportedInstances, "instance")));
  }
  if (samplesOfMethod.size() <= kMaxComparedMethods) return;
  std::vector<std::string> names;
  names.reserve(samplesOfMethod.size());
  for (const auto& entry : samplesOfMethod) names.push_back(entry.first);
  throw InputError(fmt::format("The results have {} methods ({}), but at most {} can be compared.",
                               names.size(), firstFewOf(names), kMaxComparedMethods));
}

ImportedResults joinResults(ImportedResults earlier, ImportedResults later) {
  if (earlier.samples.empty()) return later;
  std::vector<std::string> replaced;
  const std::vector<std::string> methods = later.methods();
  std::multimap<std::pair<std::string, std::string>, size_t> places;
  for (size_t place = 0; place < earlier.samples.size(); ++place) {
    const ImportedSample& each = earlier.samples[place];
    if (std::ranges::count(methods, each.method) > 0)
      places.emplace(std::pair(each.method, instanceKey(each.instance)), place);
  }
  for (ImportedSample& sample : later.samples) {
    ImportedSample* same = nullptr;
    auto [entry, end] = places.equal_range({sample.method, instanceKey(sample.instance)});
    for (; entry != end && !same; ++entry) {
      if (earlier.samples[entry->second].agreesWith(sample)) same = &earlier.samples[entry->second];
    }
    if (!same) {
      earlier.samples.push_back(std::move(sample));
    } else if (*same != sample && !joinRuns(*same, sample)) {
      addIfNew(replaced, sample.method);
      *same = std::move(sample);
    }
  }
  requireWithinLimits(earlier);
  const bool isRepeatable = replaced.empty() && !earlier.sources.empty() && !later.sources.empty();
  for (const std::string& source : later.sources) addIfNew(earlier.sources, source);
  if (!isRepeatable) earlier.sources.clear();
  for (const std::string& remark : later.remarks) earlier.remark(remark);
  if (!replaced.empty()) {
    earlier.remark(fmt::format("Newer results of {} replaced earlier ones on the same instances.",
                               firstFewOf(replaced)));
  }
  return earlier;
}

ImportedResults withoutMethod(ImportedResults results, std::string_view method) {
  std::erase_if(results.samples, [&](const ImportedSample& each) { return each.method == method; });
  results.sources.clear();
  return results.samples.empty() ? ImportedResults() : results;
}

std::string firstFewOf(std::vector<std::string> items, size_t most) {
  if (items.size() > most + 1) {
    const size_t rest = items.size() - most;
    items.resize(most);
    items.push_back(fmt::format("{} more", rest));
  }
  return spokenList(items);
}

}  // namespace toplab
