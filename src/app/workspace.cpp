#include "app/workspace.hpp"

#include "model/built_in.hpp"

namespace toplab {

Workspace::Workspace(Host& pageHost) : host(pageHost), notices(pageHost) {
  open(builtInInstance("p5.3.r"));
}

void Workspace::open(InstancePtr instance) {
  camera = Camera::showingAll(mapPositions(*instance));
  original_ = instance;
  change(std::move(instance));
}

void Workspace::change(InstancePtr instance) {
  instance_ = std::move(instance);
  isChanged_ = instance_ != original_ && instance_->data() != original_->data();
  best_ = bestKnown(*instance_);
}

void Workspace::change(const std::function<void(InstanceData&)>& edit) {
  InstanceData data = instance_->data();
  edit(data);
  if (data != instance_->data()) change(makeInstance(std::move(data)));
}

}  // namespace toplab
