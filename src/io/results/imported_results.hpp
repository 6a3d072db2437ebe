#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/instance.hpp"
#include "model/solution.hpp"

/// Runs that were made elsewhere, to be compared with ours.
namespace toplab {

inline constexpr int kMaxComparedMethods = 24;
inline constexpr int kMaxImportedInstances = 2'000;
inline constexpr size_t kLongestImportedName = 1'000;
/// In place of a number that a file does not give.
inline constexpr double kNotStated = -1;
/// What a sample adds to the weight of its runs.
inline constexpr size_t kWeightOfSample = 10;

struct ImportedRun {
  double seed = kNotStated;
  double number = kNotStated;  ///< Below kNotStated for a run that has a name: a hash of that.
  double score = kNotStated;   ///< Not stated for a run that failed, or broke a rule.
  Routes routes;               ///< Empty for a bare score.
  /// From our own table: points, length, and the diversity by each measure. Else empty.
  std::vector<double> figures;

  bool hasScore() const { return score >= 0; }
  /// How long it takes to copy, where a bare score takes 1.
  size_t weight() const;
  bool operator==(const ImportedRun&) const = default;
  static auto fields(auto& r) { return std::tie(r.seed, r.number, r.score, r.routes, r.figures); }
};

/// The runs of one method on one instance.
struct ImportedSample {
  std::string method;
  std::string instance;
  /// Where they are stated, the instance must have these too.
  double vehicles = kNotStated, tmax = kNotStated;
  std::vector<ImportedRun> runs;  ///< By seed and number.
  bool hasRoutes = false;
  /// Its instance was not at hand, so it can be compared only with other results.
  bool standsAlone = false;
  double bestKnown = kNotStated;  ///< By our own table, in which a blank gives 0.

  /// These two look at the vehicles and the budget, and not at the name.
  bool agreesWith(const ImportedSample& other) const;
  bool suits(const Instance& candidate) const;
  bool operator==(const ImportedSample&) const = default;
  static auto fields(auto& s) {
    return std::tie(s.method, s.instance, s.vehicles, s.tmax, s.runs, s.hasRoutes, s.standsAlone,
                    s.bestKnown);
  }
};

struct ImportedResults {
  std::vector<ImportedSample> samples;
  std::vector<std::string> sources;  ///< Their paths. Empty unless --results could read them all.
  std::vector<std::string> remarks;  ///< What a reader of the comparison should know of the files.

  /// In the order in which they first occur.
  std::vector<std::string> methods() const;
  /// Adds it unless it is there.
  void remark(const std::string& text);
  bool operator==(const ImportedResults&) const = default;
  static auto fields(auto& r) { return std::tie(r.samples, r.sources, r.remarks); }
};

/// Puts the samples of each method together.
void groupByMethod(ImportedResults& results);

/// Results can be large, so settings and requests share them. Equal when their contents are.
class SharedResults {
 public:
  SharedResults() = default;
  /// They are grouped by method.
  explicit SharedResults(ImportedResults results);

  const ImportedResults& operator*() const;
  const ImportedResults* operator->() const { return &**this; }
  bool operator==(const SharedResults& other) const {
    return shared_ == other.shared_ || **this == *other;
  }
  bool isSharedWith(const SharedResults& other) const { return shared_ == other.shared_; }
  /// As links hold them, or none yet, of results that have samples. All copies share this, so that
  /// saving again costs little.
  std::vector<std::string>& storedSamples() const { return shared_->storedSamples; }

 private:
  struct Shared {
    ImportedResults results;
    std::vector<std::string> storedSamples;
  };

  std::shared_ptr<Shared> shared_;
};

/// What names are matched by: "data/P4.2.a.txt" gives "p4.2.a".
std::string instanceKey(std::string_view name);

/// The number that stands for a run which has a name.
double numberOfNamedRun(std::string_view name);

/// Sorts the runs, and keeps one of those that are listed twice. Returns how many went. Throws
/// InputError when two with one number differ, or there are too many.
int settleRuns(ImportedSample& sample);
/// Throws InputError on too many methods or instances.
void requireWithinLimits(const ImportedResults& results);

/// Further runs join the earlier ones. Where they cannot, they replace them, and a remark says so.
ImportedResults joinResults(ImportedResults earlier, ImportedResults later);
ImportedResults withoutMethod(ImportedResults results, std::string_view method);

/// "a, b, c and 4 more".
std::string firstFewOf(std::vector<std::string> items, size_t most = 3);

}  // namespace toplab
