#pragma once

#include "app/import/importer.hpp"
#include "app/import/sort_task.hpp"

namespace toplab {

/// Opens drops in the order of their arrival. A worker reads those that are large or packed.
class Intake {
 public:
  using Opener = std::function<void(std::vector<NamedFile>)>;

  /// `openAtOnce` gets small drops, and those that hold more than the importer takes.
  Intake(Workspace& workspace, Library& library, Importer& importer, Opener openAtOnce)
      : workspace_(workspace),
        library_(library),
        importer_(importer),
        openAtOnce_(std::move(openAtOnce)),
        task_(workspace.host.executor()) {}

  /// They are opened by this or a later update. Faults become notices.
  void take(std::vector<NamedFile> files);
  void update();
  bool isBusy() const { return current_ || !waiting_.empty(); }

 private:
  struct Drop {
    std::shared_ptr<std::vector<NamedFile>> files;
    std::string notice;
    std::vector<InstancePtr> instances;
    std::vector<std::string> contents;
  };

  void start(std::vector<NamedFile> files);
  void receive(SortTask::Progress piece);
  void finish(std::optional<SortedFiles> sorted);
  Drop release();

  Workspace& workspace_;
  Library& library_;
  Importer& importer_;
  Opener openAtOnce_;
  std::deque<std::vector<NamedFile>> waiting_;
  std::optional<Drop> current_;
  TaskGroup task_;
};

}  // namespace toplab
