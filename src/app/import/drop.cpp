#include "app/import/drop.hpp"

#include <utility>

#include "app/compare/results_files.hpp"
#include "app/share/sharing.hpp"

namespace toplab {

std::optional<SortedDrop> sortDrop(std::vector<NamedFile> files, const DropContext& context) {
  std::vector<LinksOfFile> links = linksOfFiles(files);
  if (deliveryOf(links).isForTeacher(context.isMarking)) return SortedDrop{std::move(links)};
  SortedDrop drop{.state = files.size() == 1 ? stateInFile(files[0].bytes) : ""};
  if (!drop.state.empty()) return drop;
  drop.results =
      takeResultFiles(files, context.ofResults.value_or(ResultsContext()), context.showsCompare);
  if (files.empty()) return drop;
  if (!context.ofResults && (context.showsCompare || !drop.results.empty())) return std::nullopt;
  drop.forImporter = sortFiles(std::move(files), *context.current);
  return drop;
}

DropTask::Result DropTask::run(const Reporter<InstancePtr>& reporter) const {
  Result drop = sortDrop(*files, context);
  if (!drop || !drop->forImporter) return drop;
  for (const InstancePtr& instance : std::exchange(drop->forImporter->instances, {}))
    reporter.post(instance);
  return drop;
}

}  // namespace toplab
