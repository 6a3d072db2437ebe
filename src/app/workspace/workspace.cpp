#include "app/workspace/workspace.hpp"

#include <fmt/core.h>

#include "model/built_in.hpp"

namespace toplab {
namespace {

// A geographic instance is laid out anew when its points change.
void keepCentreOnItsPlace(Camera& camera, const Projection& before, const Projection& after) {
  if (before == after) return;
  Point centre;
  before.moveTo(centre, camera.centre);
  camera.centre = after.toMap(centre);
}

}  // namespace

Workspace::Workspace(Host& pageHost) : host(pageHost), notices(pageHost) {
  open(builtInInstance("p5.3.r"));
}

void Workspace::open(InstancePtr instance) {
  const bool replacesWork =
      instance_ && ((isChanged_ && instance_->data().points != original_->data().points) ||
                    countVisits(drawnRoutes()) > 0);
  if (replacesWork) {
    notices.inform(
        fmt::format("Undo, in the Edit view, brings back your work on {}.", instance_->name()));
  }
  if (instance_) history_.record(present());
  original_.reset();  // Opening the same instance again fits the map too.
  const Camera whole = Camera::showingAll(mapPositions(*instance));
  adopt({instance, std::move(instance), {}, whole});
}

void Workspace::change(const std::function<void(InstanceData&)>& edit) {
  InstanceData data = instance_->data();
  edit(data);
  if (data != instance_->data()) change(makeInstance(std::move(data)));
}

void Workspace::revise(InstancePtr instance, Routes routes, Gesture gesture) {
  if (instance == instance_ && routes == drawnRoutes()) return;
  if (gesture == Gesture::None || gesture != lastGesture_) history_.record(present());
  adopt({std::move(instance), original_, std::move(routes), camera});
  lastGesture_ = gesture;
}

void Workspace::undo() {
  if (canUndo()) adopt(history_.undo(present()));
}

void Workspace::redo() {
  if (canRedo()) adopt(history_.redo(present()));
}

void Workspace::adopt(Revision revision) {
  if (revision.original != original_) {
    camera = revision.camera;
  } else {
    keepCentreOnItsPlace(camera, Projection(*instance_), Projection(*revision.instance));
  }
  instance_ = std::move(revision.instance);
  original_ = std::move(revision.original);
  if (drawnRoutes_) *drawnRoutes_ = std::move(revision.drawnRoutes);
  isChanged_ = instance_ != original_ && instance_->data() != original_->data();
  best_ = bestKnown(*instance_);
  lastGesture_ = Gesture::None;
}

}  // namespace toplab
