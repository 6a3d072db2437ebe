#pragma once

#include "app/workspace/history.hpp"
#include "app/workspace/notices.hpp"
#include "chart/camera.hpp"
#include "io/best_known.hpp"

namespace toplab {

enum class ViewId { Build, Population, Compare, Optimise, Edit, Check };

/// How much of the page surrounds the picture.
enum class Chrome { Full, Presentation };

/// Changes in a row that carry the same gesture, as those of one drag do, are undone together.
enum class Gesture { None };

/// What all views share. Every change of the instance passes through here, and can be undone.
class Workspace {
 public:
  explicit Workspace(Host& pageHost);

  /// A result is current only while it holds this very pointer.
  const InstancePtr& instance() const { return instance_; }
  /// The instance as it was opened, before any change.
  const InstancePtr& original() const { return original_; }
  bool isChanged() const { return isChanged_; }
  const std::optional<BestKnown>& best() const { return best_; }

  /// Shows another instance, and fits the map to it.
  void open(InstancePtr instance);
  /// Replaces the instance by a changed version with the same points. The map stays where it is.
  void change(InstancePtr instance) { revise(std::move(instance), drawnRoutes()); }
  /// The same for a change to its data. Throws InputError, and changes nothing, on a bad one.
  void change(const std::function<void(InstanceData&)>& edit);
  /// Replaces the instance and the hand-drawn routes in one step.
  void revise(InstancePtr instance, Routes routes, Gesture gesture = Gesture::None);
  Gesture newGesture() { return Gesture{++gestureCount_}; }

  /// Names the place of the hand-drawn routes, which are undone along with the instance.
  void keepDrawnRoutesIn(Routes& routes) { drawnRoutes_ = &routes; }
  Routes drawnRoutes() const { return drawnRoutes_ ? *drawnRoutes_ : Routes(); }

  bool canUndo() const { return history_.canUndo(); }
  bool canRedo() const { return history_.canRedo(); }
  void undo();
  void redo();

  Host& host;
  Notices notices;
  ViewId view = ViewId::Build;
  Camera camera;
  Chrome chrome = Chrome::Full;
  /// The lesson whose text is shown, from 1. Any other number shows none. Setting it prepares
  /// nothing.
  int lesson = 0;

 private:
  Revision present() const { return {instance_, original_, drawnRoutes(), camera}; }
  void adopt(Revision revision);

  InstancePtr instance_;
  InstancePtr original_;
  bool isChanged_ = false;
  std::optional<BestKnown> best_;
  Routes* drawnRoutes_ = nullptr;
  History history_;
  Gesture lastGesture_ = Gesture::None;
  int gestureCount_ = 0;
};

}  // namespace toplab
