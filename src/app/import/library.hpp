#pragma once

#include <deque>
#include <map>

#include "app/workspace/workspace.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// Looks after the instances that the user has opened, and their copies in the browser's storage.
class Library {
 public:
  Library(Workspace& workspace, std::vector<InstancePtr>& instances)
      : workspace_(workspace), instances_(instances), tasks_(workspace.host.executor()) {}

  /// Lists and stores an instance, and returns the one in the list: an equal one that was there
  /// already, or a copy called "name (2)" if another has its name.
  InstancePtr add(InstancePtr instance);
  /// Replaces each by what add() gives.
  void addAll(std::vector<InstancePtr>& instances);
  /// Lists an instance that comes with the page. It is not stored and cannot be removed.
  InstancePtr addEmbedded(InstancePtr instance);
  /// Lists what an earlier visit stored.
  void restore(std::string document);

  void update();
  /// Whether a large instance is still on its way to or from storage.
  bool isBusy() const { return tasks_.isRunning() || !unstored_.empty(); }

  bool isRemovable(const InstancePtr& instance) const;
  /// Takes it off the list and out of storage. If it is on the map, it stays there.
  void remove(const InstancePtr& instance);
  void removeAll();

 private:
  InstancePtr list(InstancePtr instance);
  void store(const InstancePtr& instance);
  void storeNext();
  void keep(const InstancePtr& instance, const std::string& part, bool isLast);

  Workspace& workspace_;
  std::vector<InstancePtr>& instances_;
  std::map<InstancePtr, std::string> storageKeys_;
  std::deque<InstancePtr> unstored_;
  TaskGroup tasks_;
};

}  // namespace toplab
