#pragma once

#include <cstdint>

#include "construct/method.hpp"
#include "diversity/measure.hpp"
#include "io/best_known.hpp"
#include "io/results/imported_results.hpp"
#include "jobs/compare/sweep.hpp"
#include "stats/wilcoxon.hpp"

namespace toplab {

/// The usual allowance of a bound, which takes a second or two.
inline constexpr int kBoundIterations = 200'000;

struct CompareRequest {
  std::vector<InstancePtr> instances;
  std::vector<Method> methods;
  int runs = 51;
  std::uint64_t seed = 1;
  std::optional<Sweep> sweep;  ///< Set when the methods come from sweepMethods().
  SharedResults imported;
  /// For the bound of each instance without a best known score. With 0, none gets one. Seconds
  /// would give other bounds each time.
  int boundIterations = 0;

  bool operator==(const CompareRequest&) const = default;
};

/// Whether both give the same results, though their instances may be copies.
bool isSameStudy(const CompareRequest& a, const CompareRequest& b);

/// What is compared: diversity by a measure, or the score when there is none.
using Quantity = std::optional<Measure>;
inline constexpr Quantity kScore;

/// "score" or "diversity".
const char* quantityWord(Quantity quantity);
/// "Score", "Diversity (Jaccard distance)".
std::string quantityTitle(Quantity quantity);

/// A method that takes part: one that the request runs, or one whose results were imported.
struct Entrant {
  std::string id;     ///< For documents and CSV. Unique within the comparison, as the label is.
  std::string name;   ///< For a legend. It ends in "*" unless it is verified, as the label does.
  std::string label;  ///< For a table.
  std::optional<Method> method;
  bool isVerified = true;  ///< Every score of it was worked out here, from routes.
};

/// The valid runs of one method on one instance. Routes are not kept, as runMethod() gives them
/// again, or the imported results hold them.
struct Sample {
  std::vector<double> scores;
  std::vector<double> lengths;  ///< Empty for bare scores, as the visits and the diversity are.
  std::vector<int> visits;
  std::vector<std::vector<double>> diversity;  ///< [measure][run]
  double secondsPerRun = 0;
  /// The numbers of the runs that are not valid, from 0, in order. They count in nothing above.
  std::vector<int> failed;
  const ImportedSample* imported = nullptr;  ///< Within the request.

  /// With those that failed. 0 when the method has no results here, or none yet.
  int runs() const { return static_cast<int>(scores.size() + failed.size()); }
  /// The number, from 0, of the run that has this place among the valid ones.
  int numberOf(int place) const;
  bool isVerified() const { return !imported || imported->hasRoutes; }
  bool awaitsImported() const { return imported && runs() < std::ssize(imported->runs); }
  /// Empty when it is not known.
  const std::vector<double>& values(Quantity quantity) const;

  static auto fields(auto& s) {
    return std::tie(s.scores, s.lengths, s.visits, s.diversity, s.secondsPerRun, s.failed);
  }
};

/// No valid routes score more. It is 0 where there are none.
struct ProvenBound {
  double score = 0;
  bool isOptimal = false;  ///< The proof found routes that reach it.

  bool operator==(const ProvenBound&) const = default;
};

struct InstanceResults {
  InstancePtr instance;  ///< Null for one that imported scores know only by name.
  std::string name;      ///< Unique within the comparison.
  std::optional<BestKnown> best;
  std::vector<Sample> samples;  ///< One for each entrant.
  int ownSamples = 0;           ///< The first few, which are run here.
  bool needsBound = false;      ///< It is not finished without one.
  std::optional<ProvenBound> bound;

  /// These two throw std::logic_error, and keep nothing, if a validated run would beat the bound.
  void keep(int entrant, Sample sample);
  void keep(ProvenBound proven);

  std::string_view benchmark() const { return best ? best->name : ""; }
  bool isFinished() const;
  /// Whether every entrant has runs here, valid or not.
  bool hasEveryEntrant() const;
  /// Whether that entrant has a valid run at that place, with routes to show.
  bool hasRoutesOf(int entrant, int place) const;
  bool isOutOfReach() const { return instance && !instance->hasAnyInReach(); }
};

/// A study's results, as far as they have arrived.
struct Comparison {
  Comparison() = default;
  /// Finds the places of the imported results. A CompareJob takes in their runs.
  explicit Comparison(CompareRequest asked);

  /// The instances on which every method has run. Only these are analysed.
  std::vector<const InstanceResults*> finished() const;

  CompareRequest request;
  std::vector<Entrant> entrants;  ///< The request's methods, and then the imported ones.
  std::vector<InstanceResults> results;
  std::vector<const ImportedSample*> unused;  ///< Their instances take no part.
};

/// The choices that change how results are read, but not the runs.
struct ComparisonReading {
  Wilcoxon test = Wilcoxon::RankSum;
  Measure measure = Measure::Difference;

  bool operator==(const ComparisonReading&) const = default;
};

/// Ids as one word for a shell. Only a formula or a name needs quotation marks.
std::string methodsWord(std::span<const Method> methods);

/// For exports to carry: the command that repeats the runs on these instances, or that none does.
std::string howToRepeat(const CompareRequest& request,
                        const std::vector<const InstanceResults*>& instances,
                        ComparisonReading reading, std::string_view outputFlags = "");

}  // namespace toplab
