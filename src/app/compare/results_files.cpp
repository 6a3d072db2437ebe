#include "app/compare/results_files.hpp"

#include <algorithm>

#include "io/answers/read_solutions.hpp"
#include "io/link/envelope.hpp"
#include "io/read_instance.hpp"
#include "io/results/results_table.hpp"
#include "io/table/columns.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

enum class DroppedKind { Unknown, ForImporter, Results };

// A file that cannot be unpacked stays as it is, for the importer to say why.
void unpackInPlace(std::vector<NamedFile>& files) {
  std::vector<NamedFile> members;
  for (NamedFile& file : files) {
    try {
      std::ranges::move(unpack(file), std::back_inserter(members));
    } catch (const InputError&) {
      members.push_back(std::move(file));
    }
  }
  files = std::move(members);
}

void markRouteFiles(const std::vector<NamedFile>& files, std::vector<DroppedKind>& kinds,
                    ResultsContext& context) {
  for (size_t index = 0; index < files.size(); ++index) {
    if (kinds[index] != DroppedKind::Unknown) continue;
    if (linkInFile(files[index].bytes)) {
      kinds[index] = DroppedKind::ForImporter;
      continue;
    }
    if (isDocumentWithRoutes(files[index].bytes)) {
      kinds[index] = DroppedKind::Results;
      continue;
    }
    const Reading reading = proposeReading(files[index].bytes, files[index].name);
    if (hasColumn(reading.table.columns, PointColumn::Travel))
      kinds[index] = DroppedKind::ForImporter;
    if (!reading.instance || reading.asks(Topic::Budget)) continue;
    kinds[index] = DroppedKind::ForImporter;
    context.instances.push_back(reading.instance);
  }
  // Among answers, a file that is named like them is one, even if it cannot be read.
  std::vector<size_t> namedAlike;
  bool hasAnswers = false;
  for (size_t index = 0; index < files.size(); ++index) {
    if (kinds[index] != DroppedKind::Unknown || isClutter(files[index].name)) continue;
    const InstancePtr named = instanceOfPath(files[index].name, context);
    const InstancePtr& instance = named ? named : context.ofUnnamed;
    if (named) namedAlike.push_back(index);
    if (!instance || !looksLikeSolution(files[index].bytes, *instance)) continue;
    kinds[index] = DroppedKind::Results;
    hasAnswers = true;
  }
  for (const size_t index : namedAlike) {
    if (hasAnswers) kinds[index] = DroppedKind::Results;
  }
}

}  // namespace

std::vector<NamedFile> takeResultFiles(std::vector<NamedFile>& files, ResultsContext context,
                                       bool wantsRoutes) {
  unpackInPlace(files);
  std::vector<DroppedKind> kinds(files.size());
  for (size_t index = 0; index < files.size(); ++index) {
    if (!isResultsTable(files[index].bytes, files.size() == 1)) continue;
    kinds[index] = DroppedKind::Results;
    wantsRoutes = true;
  }
  if (wantsRoutes) markRouteFiles(files, kinds, context);
  std::vector<NamedFile> taken, left;
  for (size_t index = 0; index < files.size(); ++index)
    (kinds[index] == DroppedKind::Results ? taken : left).push_back(std::move(files[index]));
  files = std::move(left);
  return taken;
}

}  // namespace toplab
