#pragma once

#include <deque>

#include "app/workspace/plan.hpp"
#include "app/workspace/point_ids.hpp"
#include "chart/camera.hpp"

namespace toplab {

/// All that undo brings back.
struct Revision {
  InstancePtr instance;
  InstancePtr original;
  PointIds pointIds;
  Routes drawnRoutes;
  Plan plan;
  Camera camera;
};

/// The revisions before and after the present one. It forgets the oldest when they take more than
/// its allowance, but never the last.
class History {
 public:
  static constexpr size_t kMostSteps = 1000;
  static constexpr size_t kMostBytes = 80 << 20;

  /// Keeps the revision that a change is about to replace.
  void record(Revision present);
  bool canUndo() const { return !past_.empty(); }
  bool canRedo() const { return !future_.empty(); }
  /// Each takes the present revision, and gives the one that replaces it.
  Revision undo(Revision present) { return step(past_, future_, std::move(present)); }
  Revision redo(Revision present) { return step(future_, past_, std::move(present)); }

 private:
  struct Entry {
    Revision revision;
    size_t bytes;  ///< What it holds beyond the entry before it.
  };
  using Stack = std::deque<Entry>;

  static void push(Stack& stack, Revision revision);
  static Revision step(Stack& from, Stack& to, Revision present);

  Stack past_;
  Stack future_;
};

}  // namespace toplab
