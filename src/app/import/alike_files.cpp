#include "app/import/alike_files.hpp"

#include <algorithm>

#include "app/import/sorted_files.hpp"

namespace toplab {

bool AlikeTask::isDoneWithinFrame() const {
  size_t bytes = 0;
  for (const UnclearFile& unclear : waiting) bytes += unclear.plainBytes();
  return bytes <= kMostBytesReadAtOnce;
}

AlikeTask::Alike AlikeTask::read(size_t index) const {
  const UnclearFile& unclear = waiting[index];
  if (unclear.matrix != answered.matrix) return {index};
  const Reading reading = UnclearFile{unclear.file, unclear.matrix, answered.options}.read();
  // A question that the user has not seen, other columns or other units need a preview of their
  // own.
  bool isAlike = reading.instance && reading.table.columns == model.table.columns;
  for (const Question& question : reading.questions) isAlike &= model.asks(question.topic);
  if (!isAlike || reading.units != model.units) return {index};
  Alike alike{index, reading.instance};
  const std::vector<std::string> seen = remarksOfReading(model);
  for (const std::string& remark : remarksOfReading(reading)) {
    if (std::ranges::count(seen, remark) == 0)
      alike.warnings.push_back(unclear.file->name + ": " + remark);
  }
  return alike;
}

AlikeTask::Result AlikeTask::run(const Reporter<Alike>& reporter) const {
  for (size_t index = 0; index < waiting.size(); ++index) reporter.post(read(index));
  return {};
}

}  // namespace toplab
