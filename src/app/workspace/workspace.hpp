#pragma once

#include "app/rule/rule_shelf.hpp"
#include "app/workspace/draft.hpp"
#include "app/workspace/history.hpp"
#include "app/workspace/notices.hpp"
#include "app/workspace/result_store.hpp"
#include "io/best_known.hpp"
#include "search/shortcuts.hpp"

namespace toplab {

enum class ViewId { Build, Population, Compare, Optimise, Edit, Check, Exercise };

/// How much of the page surrounds the picture.
enum class Chrome { Full, Presentation };

/// Changes in a row that carry the same gesture, as those of one drag do, are undone together.
enum class Gesture { None };

/// What all views share: the instance, its best routes and the user's own. Every change of them
/// passes through here. The routes follow an edit, and undo brings them back with the instance.
class Workspace {
 public:
  explicit Workspace(Host& pageHost);

  /// A result is current only while it holds this very pointer.
  const InstancePtr& instance() const { return now_.instance; }
  /// The instance as it was opened, before any change.
  const InstancePtr& original() const { return now_.original; }
  bool isChanged() const { return isChanged_; }
  const std::optional<BestKnown>& best() const { return best_; }
  const WithinReach& reach() const { return reach_.of(instance()); }
  /// The same pointer for as long as no point is added or deleted.
  const PointIds& pointIds() const { return now_.pointIds; }
  /// They may break the rules.
  const Routes& drawnRoutes() const { return now_.drawnRoutes; }
  const Plan& plan() const { return now_.plan; }

  /// Shows another instance with the routes that it had before, and fits the map to it.
  void open(InstancePtr instance);
  /// Takes over from a stored state, before which there is nothing to undo.
  void restore(InstancePtr original, const InstancePtr& instance, Routes drawn);
  /// Changes the instance, while the map stays where it is. Throws InputError, and changes nothing,
  /// on a bad edit.
  void revise(const std::function<void(Draft&)>& edit, Gesture gesture = Gesture::None);
  /// The same for an edit that adds and deletes no point.
  void change(const std::function<void(InstanceData&)>& edit);
  Gesture newGesture() { return Gesture{++gestureCount_}; }
  void draw(Routes routes);

  /// Makes a search of the present instance the plan, unless it ranks below it.
  void offer(SolveOutcome search);
  void settlePlan();
  /// The one way to lose the best routes of an instance.
  void forgetPlan();
  /// Writes the routes to `results`, if they have changed.
  void keepRoutes();

  bool canUndo() const { return history_.canUndo(); }
  bool canRedo() const { return history_.canRedo(); }
  void undo();
  void redo();
  void forgetHistory() { history_ = {}; }

  Host& host;
  Notices notices;
  ResultStore results;
  RuleShelf rules{host.sharing()};
  ViewId view = ViewId::Build;
  Camera camera;
  Chrome chrome = Chrome::Full;
  /// The lesson whose text is shown, from 1. Any other number shows none. Setting it prepares
  /// nothing.
  int lesson = 0;

 private:
  Revision present() const;
  PointIds identify(std::vector<PointId> ids);
  Revision opening(InstancePtr original, const InstancePtr& instance, Routes drawn);
  Plan planAfterEdit(const InstancePtr& edited, std::span<const int> newNumbers) const;
  void stepTo(Revision revision);
  void adopt(Revision revision);

  Revision now_;
  bool isChanged_ = false;
  std::optional<BestKnown> best_;
  mutable ReachCache reach_;
  History history_;
  Gesture lastGesture_ = Gesture::None;
  int gestureCount_ = 0;
  PointId nextPointId_ = 0;
  bool isPlanKept_ = true;
  bool isDrawingKept_ = true;
};

}  // namespace toplab
