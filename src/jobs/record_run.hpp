#pragma once

#include "construct/trace.hpp"
#include "search/scatter.hpp"

namespace toplab {

/// The first run of a method, without the lists of its steps.
struct Recording {
  Trace trace;
  Solution solution;  ///< The heuristic's own, before any search.
  MoveLog moves;      ///< Those of +improve.
  /// For +scatter: the first whose child outscores both parents, or else the first that is
  /// admitted, or else the first. None when the search ends before it combines any.
  std::optional<Combination> combination;

  static auto fields(auto& r) {
    return std::tie(r.trace.steps, r.trace.pool, r.trace.kept, r.solution, r.moves, r.combination);
  }
};

struct RecordTask {
  InstancePtr instance;
  Method method;
  std::uint64_t seed = 1;

  using Result = Recording;
  static auto fields(auto& t) { return std::tie(t.instance, t.method, t.seed); }
  Result run() const;
  bool operator==(const RecordTask&) const = default;
};

}  // namespace toplab
