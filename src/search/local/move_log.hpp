#pragma once

#include "model/solution.hpp"

namespace toplab {

enum class MoveKind {
  Reverse,    ///< 2-opt
  Relocate,   ///< Or-opt
  Swap,       ///< Of two routes' stops.
  SwapTails,  ///< Also where it joins head to head and tail to tail.
  Insert,
  Exchange,  ///< Of a visited point for an unvisited one.
  Drop,
  DropRepeats,
  TrimToRules,
  ServeRequired,
  RestartFromRequired,
  RestartFromPlan,
  KeepEarlier,  ///< Routes that it had before are the result.
  Rest,         ///< All that a full log had no room for.
};

/// In a route, `erased` stops from the place `first` on give way to `inserted`.
struct RouteEdit {
  int route = 0;
  int first = 0;
  int erased = 0;
  Route inserted;

  static auto fields(auto& e) { return std::tie(e.route, e.first, e.erased, e.inserted); }
};

struct Move {
  MoveKind kind = MoveKind::Reverse;
  std::vector<RouteEdit> edits;

  void applyTo(Routes& routes) const;
  static auto fields(auto& m) { return std::tie(m.kind, m.edits); }
};

/// The record of one local search, from which the page replays it.
class MoveLog {
 public:
  /// It is full at so many moves, or so many stops in their edits.
  static constexpr size_t kMostMoves = 20'000, kMostStops = 4'000'000;

  MoveLog() = default;
  explicit MoveLog(const Routes& start) : start_(start), current_(start) {}

  const Routes& start() const { return start_; }
  const std::vector<Move>& moves() const { return moves_; }

  bool isFull() const { return moves_.size() >= kMostMoves || stops_ >= kMostStops; }
  /// Notes what a move has made of the routes, unless it changed nothing or the log is full.
  void note(MoveKind kind, const Routes& routes);
  /// After this, the moves lead from the start to the result.
  void close(const Routes& result);

  static auto fields(auto& l) { return std::tie(l.start_, l.moves_); }

 private:
  void append(MoveKind kind, Routes routes);

  Routes start_, current_;
  std::vector<Move> moves_;
  size_t stops_ = 0;
};

}  // namespace toplab
