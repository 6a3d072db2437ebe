#include "app/share/stored_answers.hpp"

namespace toplab {

void captureCheck(const CheckState& check, Extent extent, StoredState& state) {
  // Finding that out by trying would hold up the page at each autosave.
  if (bytesOfFiles(check.files()) > kMaxStateBytes) rejectOversizedState();
  for (size_t index = 0; index < check.files().size(); ++index) {
    const NamedFile& file = check.files()[index];
    const std::optional<int> countFrom = check.countFrom(index);
    state.content.answers.push_back(extent == Extent::AllViews || countFrom
                                        ? LinkedAnswer{file.name, file.bytes, {}, countFrom}
                                        : compactAnswer(file, *state.content.instance()));
  }
  state.chosenAnswer = static_cast<int>(check.chosen);
}

void restoreCheck(CheckState& check, const StoredState& state) {
  std::vector<NamedFile> files;
  std::vector<std::optional<int>> countFrom;
  files.reserve(state.content.answers.size());
  for (const LinkedAnswer& answer : state.content.answers) {
    files.push_back(fileOfAnswer(answer, *state.content.instance()));
    countFrom.push_back(answer.countFrom);
  }
  check.restore(std::move(files), std::move(countFrom), state.chosenAnswer);
}

}  // namespace toplab
