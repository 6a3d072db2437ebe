#include "app/import/sorted_files.hpp"

#include <algorithm>

#include "app/import/preview.hpp"
#include "io/answers/read_solutions.hpp"
#include "io/best_known.hpp"
#include "io/read_instance.hpp"
#include "io/table/columns.hpp"
#include "io/text/scan.hpp"
#include "io/write/ignored_parts.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

struct ReadFile {
  NamedFile file;
  Reading reading;

  bool isClear() const { return reading.instance && reading.questions.empty(); }
  bool hasSolutions() const { return isClear() && !reading.solutions.empty(); }
  bool isPlainInstance() const { return isClear() && reading.solutions.empty(); }
  bool isMatrix() const { return hasColumn(reading.table.columns, PointColumn::Travel); }
  /// Sets come with one, and it is nobody's mistake.
  bool isReadMe() const { return lowerCase(nameFromPath(file.name)).starts_with("readme"); }
  std::string remark(const std::string& text) const { return file.name + ": " + text; }
};

std::vector<ReadFile> unpackAndRead(std::vector<NamedFile> files,
                                    std::vector<std::string>& faults) {
  std::vector<ReadFile> read;
  std::ranges::stable_sort(files, {}, &NamedFile::name);
  for (NamedFile& given : files) {
    if (files.size() > 1 && isClutter(given.name)) continue;
    const std::string name = given.name;
    try {
      for (NamedFile& file : unpack(std::move(given))) {
        Reading reading = proposeReading(file.bytes, file.name);
        read.push_back({std::move(file), std::move(reading)});
      }
    } catch (const InputError& error) {
      faults.push_back(name + ": " + error.what());
    }
  }
  return read;
}

/// The instance that the answers among the files are to, or null for the current one.
InstancePtr instanceOfAnswers(const std::vector<ReadFile>& read, const Instance& current) {
  const auto plain = std::ranges::find_if(read, &ReadFile::isPlainInstance);
  if (plain != read.end()) return plain->reading.instance;
  InstancePtr saved;
  for (const ReadFile& entry : read) {
    if (!entry.hasSolutions()) continue;
    const Instance& instance = *entry.reading.instance;
    const bool isCurrent = instance.data().points == current.data().points &&
                           fingerprint(instance) == fingerprint(current);
    if (isCurrent) return nullptr;
    if (!saved) saved = entry.reading.instance;
  }
  return saved;
}

/// A lone matrix goes with the lists of places that come with it.
void pairWithMatrix(std::vector<ReadFile>& read, const Instance& current, SortedFiles& sorted) {
  const auto isBare = [](const ReadFile& entry) { return isBareMatrix(entry.reading); };
  if (std::ranges::count_if(read, isBare) != 1) return;
  const auto matrix = std::make_shared<const NamedFile>(std::ranges::find_if(read, isBare)->file);
  const bool isPair = read.size() == 2;
  std::erase_if(read, [&](const ReadFile& entry) {
    // A whole instance among many files has no need of it.
    if (entry.isMatrix() || entry.isReadMe() || (entry.isClear() && !isPair)) return false;
    if (!entry.isClear() && entry.reading.table.header.empty() &&
        looksLikeSolution(entry.file.bytes, current))
      return false;
    UnclearFile places{std::make_shared<const NamedFile>(entry.file), matrix};
    const std::string fault = faultOfJoining(places);
    if (fault.empty()) sorted.unclear.push_back(std::move(places));
    if (!fault.empty() && isPair && entry.reading.instance) sorted.faults.push_back(fault);
    return fault.empty();
  });
  if (!sorted.unclear.empty()) std::erase_if(read, isBare);
}

}  // namespace

std::vector<std::string> remarksOfReading(const Reading& reading) {
  std::vector<std::string> remarks = reading.warnings;
  if (!reading.ignored.empty()) remarks.insert(remarks.begin(), ignoredText(reading.ignored));
  return remarks;
}

SortedFiles sortFiles(std::vector<NamedFile> files, const Instance& current) {
  SortedFiles sorted;
  std::vector<ReadFile> read = unpackAndRead(std::move(files), sorted.faults);
  pairWithMatrix(read, current, sorted);
  const InstancePtr first = instanceOfAnswers(read, current);
  const Instance& target = first ? *first : current;
  if (first) sorted.instances.push_back(first);
  std::vector<ReadFile*> others;
  for (ReadFile& entry : read) {
    const InstancePtr& instance = entry.reading.instance;
    // A saved document with another budget is still an answer, and is held to the right one.
    if (entry.isClear() ? entry.hasSolutions() && instance->data().points == target.data().points
                        : !entry.isMatrix() && looksLikeSolution(entry.file.bytes, target)) {
      sorted.answers.push_back(std::move(entry.file));
    } else if (entry.isClear()) {
      if (instance != first) sorted.instances.push_back(instance);
      for (const std::string& text : remarksOfReading(entry.reading))
        sorted.warnings.push_back(entry.remark(text));
    } else if (read.size() == 1 || !entry.isReadMe()) {
      others.push_back(&entry);
    }
  }
  // In a class's folder, a file that cannot be read is a student's, and belongs in the table.
  const bool isClass = sorted.answers.size() > 1;
  for (ReadFile* entry : others) {
    if (isClass && entry->reading.table.header.empty() && !entry->isMatrix()) {
      sorted.answers.push_back(std::move(entry->file));
    } else if (ImportPreview::isCalledFor(entry->reading)) {
      sorted.unclear.push_back({.file = std::make_shared<const NamedFile>(std::move(entry->file)),
                                .isBareMatrix = isBareMatrix(entry->reading)});
    } else {
      sorted.faults.push_back(entry->remark(entry->reading.fault));
    }
  }
  std::ranges::stable_sort(sorted.answers, {},
                           [](const NamedFile& file) { return lowerCase(file.name); });
  return sorted;
}

}  // namespace toplab
