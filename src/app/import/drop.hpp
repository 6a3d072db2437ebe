#pragma once

#include "app/import/sorted_files.hpp"
#include "io/exercise/delivery.hpp"
#include "io/results/imported_routes.hpp"
#include "jobs/tasks/task_group.hpp"

namespace toplab {

/// What the meaning of dropped files depends on.
struct DropContext {
  InstancePtr current;
  bool isMarking = false;
  bool showsCompare = false;
  /// All opened instances may be too many to send along, and few drops need them.
  std::optional<ResultsContext> ofResults;

  static auto fields(auto& c) {
    return std::tie(c.current, c.isMarking, c.showsCompare, c.ofResults);
  }
};

/// Files that were opened together, by the part of the page that takes them.
struct SortedDrop {
  std::vector<LinksOfFile> forTeacher;
  std::string state;  ///< Of a link, a saved page or a saved document.
  std::vector<NamedFile> results;
  std::optional<SortedFiles> forImporter;

  static auto fields(auto& d) { return std::tie(d.forTeacher, d.state, d.results, d.forImporter); }
};

/// Gives nothing if it needs the context of results, and that is absent.
std::optional<SortedDrop> sortDrop(std::vector<NamedFile> files, const DropContext& context);

/// sortDrop() in a worker. The instances come back one by one, in place of those in the result.
struct DropTask {
  SharedFiles files;
  DropContext context;

  using Progress = InstancePtr;
  using Result = std::optional<SortedDrop>;
  static auto fields(auto& t) { return std::tie(t.files, t.context); }

  Result run(const Reporter<InstancePtr>& reporter) const;
};

}  // namespace toplab
