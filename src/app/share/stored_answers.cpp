#include "app/share/stored_answers.hpp"

namespace toplab {

void captureCheck(const CheckState& check, Extent extent, StoredState& state) {
  for (const NamedFile& file : check.files()) {
    state.content.answers.push_back(extent == Extent::AllViews
                                        ? LinkedAnswer{file.name, file.bytes}
                                        : compactAnswer(file, *state.content.instance()));
  }
  state.chosenAnswer = static_cast<int>(check.chosen);
}

void restoreCheck(CheckState& check, const StoredState& state) {
  std::vector<NamedFile> files;
  files.reserve(state.content.answers.size());
  for (const LinkedAnswer& answer : state.content.answers) {
    files.push_back(fileOfAnswer(answer, *state.content.instance()));
  }
  check.restore(std::move(files), state.chosenAnswer);
}

}  // namespace toplab
