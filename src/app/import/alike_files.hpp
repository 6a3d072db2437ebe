#pragma once

#include "app/import/matrix_files.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// Reads the files that wait with the answers that were given for another.
struct AlikeTask {
  std::vector<UnclearFile> waiting;
  UnclearFile answered;
  Reading model;  ///< That of the answered file. Its instance is not needed.

  struct Alike {
    size_t index = 0;
    InstancePtr instance;               ///< Null if the answers do not suit the file.
    std::vector<std::string> warnings;  ///< Those that the user has not seen yet.

    static auto fields(auto& a) { return std::tie(a.index, a.instance, a.warnings); }
  };
  using Progress = Alike;
  struct Result {};
  static auto fields(auto& t) { return std::tie(t.waiting, t.answered, t.model); }

  bool isDoneWithinFrame() const;
  Alike read(size_t index) const;
  Result run(const Reporter<Alike>& reporter) const;
};

}  // namespace toplab
