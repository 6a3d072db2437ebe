#pragma once

#include <cstdint>

#include "construct/method.hpp"
#include "diversity/measure.hpp"
#include "io/best_known.hpp"
#include "jobs/compare/sweep.hpp"
#include "stats/wilcoxon.hpp"

namespace toplab {

inline constexpr int kMaxComparedMethods = 24;

struct CompareRequest {
  std::vector<InstancePtr> instances;
  std::vector<Method> methods;
  int runs = 51;
  std::uint64_t seed = 1;
  std::optional<Sweep> sweep;  ///< Set when the methods come from sweepMethods().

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

/// The runs of one method on one instance. Routes are not kept, as runMethod() gives them again.
struct Sample {
  std::vector<double> scores;  ///< Empty until the sample is finished.
  std::vector<double> lengths;
  std::vector<int> visits;
  std::vector<std::vector<double>> diversity;  ///< [measure][run]
  double secondsPerRun = 0;

  const std::vector<double>& values(Quantity quantity) const {
    return quantity ? diversity[static_cast<int>(*quantity)] : scores;
  }
  static auto fields(auto& s) {
    return std::tie(s.scores, s.lengths, s.visits, s.diversity, s.secondsPerRun);
  }
};

struct InstanceResults {
  InstancePtr instance;
  std::string name;  ///< Unique within the comparison.
  std::optional<BestKnown> best;
  std::vector<Sample> samples;  ///< One for each method.

  std::string_view benchmark() const { return best ? best->name : ""; }
  bool isFinished() const;
};

/// A study's results, as far as they have arrived.
struct Comparison {
  Comparison() = default;
  explicit Comparison(CompareRequest asked);

  /// The instances on which every method has run. Only these are analysed.
  std::vector<const InstanceResults*> finished() const;

  CompareRequest request;
  std::vector<InstanceResults> results;
};

/// The choices that change how results are read, but not the runs.
struct ComparisonReading {
  Wilcoxon test = Wilcoxon::RankSum;
  Measure measure = Measure::Difference;

  bool operator==(const ComparisonReading&) const = default;
};

/// For exports to carry: the command that repeats the runs on these instances, or that none does.
std::string howToRepeat(const CompareRequest& request,
                        const std::vector<const InstanceResults*>& instances,
                        ComparisonReading reading, std::string_view outputFlags = "");

}  // namespace toplab
