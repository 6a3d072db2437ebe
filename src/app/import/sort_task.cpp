#include "app/import/sort_task.hpp"

#include <utility>

#include "app/compare/results_files.hpp"
#include "app/share/sharing.hpp"
#include "io/exercise/delivery.hpp"

namespace toplab {
namespace {

bool mayHoldExercises(const std::vector<NamedFile>& files) {
  const Delivery delivery = readDelivery(files);
  return delivery.hasHandIns() || delivery.hasDamagedLinks() || !delivery.copies.empty() ||
         !delivery.exercises.empty();
}

void postInPieces(std::string_view bytes, const Reporter<SortTask::Progress>& reporter) {
  constexpr size_t kPieceBytes = 1 << 19;
  reporter.post(
      {.sizeOfNewFile = bytes.size(), .bytes = std::string(bytes.substr(0, kPieceBytes))});
  for (size_t at = kPieceBytes; at < bytes.size(); at += kPieceBytes)
    reporter.post({.bytes = std::string(bytes.substr(at, kPieceBytes))});
}

}  // namespace

std::vector<NamedFile*> filesLeftIn(SortedFiles& sorted) {
  std::vector<NamedFile*> files;
  files.reserve(sorted.unclear.size() + sorted.answers.size());
  for (UnclearFile& unclear : sorted.unclear) files.push_back(&unclear.file);
  for (NamedFile& answer : sorted.answers) files.push_back(&answer);
  return files;
}

SortTask::Result SortTask::run(const Reporter<Progress>& reporter) const {
  std::vector<NamedFile> files(names.size());
  for (size_t index = 0; index < files.size(); ++index)
    files[index] = {names[index], std::string(attached.parts.at(index))};
  if (mayHoldExercises(files) || (files.size() == 1 && !stateInFile(files[0].bytes).empty()) ||
      !takeResultFiles(files, {}, showsCompare).empty())
    return std::nullopt;

  SortedFiles sorted = sortFiles(std::move(files), *current);
  // Only Compare knows the instances to which such files may be answers.
  if (showsCompare && (!sorted.faults.empty() || !filesLeftIn(sorted).empty())) return std::nullopt;
  for (InstancePtr& instance : sorted.instances) reporter.post({std::move(instance)});
  sorted.instances.clear();
  for (NamedFile* file : filesLeftIn(sorted))
    postInPieces(std::exchange(file->bytes, {}), reporter);
  return sorted;
}

}  // namespace toplab
