#pragma once

#include "app/camera.hpp"
#include "app/notices.hpp"
#include "io/best_known.hpp"

namespace toplab {

enum class ViewId { Build, Population, Compare, Optimise, Edit };

/// How much of the page surrounds the picture.
enum class Chrome { Full, Presentation };

/// What all views share.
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
  /// Replaces the instance by a changed version. The map stays where it is.
  void change(InstancePtr instance);
  /// The same for a change to its data. Throws InputError, and changes nothing, on a bad one.
  void change(const std::function<void(InstanceData&)>& edit);

  Host& host;
  Notices notices;
  ViewId view = ViewId::Build;
  Camera camera;
  Chrome chrome = Chrome::Full;
  /// The lesson whose text is shown, from 1. Any other number shows none. Setting it prepares
  /// nothing.
  int lesson = 0;

 private:
  InstancePtr instance_;
  InstancePtr original_;
  bool isChanged_ = false;
  std::optional<BestKnown> best_;
};

}  // namespace toplab
