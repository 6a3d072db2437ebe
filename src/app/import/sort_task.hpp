#pragma once

#include "app/import/sorted_files.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// sortFiles() in a worker. What is large comes back in pieces, so that the page takes it in
/// between frames: first the instances, and then the bytes of filesLeftIn() the result.
struct SortTask {
  std::vector<std::string> names;
  InstancePtr current;
  bool showsCompare = false;
  Attachments attached;  ///< The bytes of each file.

  struct Progress {
    InstancePtr instance;
    std::optional<size_t> sizeOfNewFile;
    std::string bytes;

    static auto fields(auto& p) { return std::tie(p.instance, p.sizeOfNewFile, p.bytes); }
  };
  /// Nothing if the files may hold hand-ins, results or a saved state, which the views read.
  using Result = std::optional<SortedFiles>;
  static auto fields(auto& t) { return std::tie(t.names, t.current, t.showsCompare); }

  Result run(const Reporter<Progress>& reporter) const;
};

/// Those that are still to be read: the unclear ones and the answers.
std::vector<NamedFile*> filesLeftIn(SortedFiles& sorted);

}  // namespace toplab
