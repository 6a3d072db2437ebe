#pragma once

#include "diversity/matrix.hpp"
#include "model/solution.hpp"

namespace toplab {

/// The few solutions that scatter search combines. No two have a difference of 0.
class ReferenceSet {
 public:
  /// Half are chosen for their quality and half for their difference from the others.
  static constexpr int kCapacity = 10;

  enum class Origin { Quality, Diversity, Combination };

  struct Member {
    Solution solution;
    Origin origin = Origin::Quality;
    bool isNew = true;  ///< It has not been combined with the others yet.

    static auto fields(auto& m) { return std::tie(m.solution, m.origin, m.isNew); }
  };

  /// The set at one moment, to show it.
  struct Snapshot {
    std::vector<Member> members;  ///< Best first.
    DiversityMatrix matrix;
    int populations = 0;  ///< How many were generated so far.
    int rounds = 0;       ///< Of combination, so far.

    static auto fields(auto& s) { return std::tie(s.members, s.matrix, s.populations, s.rounds); }
  };

  explicit ReferenceSet(const Instance& instance) : instance_(instance) {}

  /// Best first.
  const std::vector<Member>& members() const { return members_; }
  DiversityMatrix matrix() const;

  /// Keeps the best half of the members and the population together. Fills the other half from the
  /// population, each time with the solution that differs most from its nearest member.
  void rebuild(const std::vector<Solution>& population);
  /// Admits a solution in place of the worst member or of its twin, if it is better than that one.
  bool offer(const Solution& solution, Origin origin);
  /// The pairs of members that have not been combined. They all count as combined afterwards.
  std::vector<std::pair<Routes, Routes>> takeNewPairs();

 private:
  double difference(const Solution& x, const Solution& y) const;

  const Instance& instance_;
  std::vector<Member> members_;
};

/// "quality", "diversity" or "combination"
const char* nameOf(ReferenceSet::Origin origin);

}  // namespace toplab
