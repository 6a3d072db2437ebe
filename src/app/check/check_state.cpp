#include "app/check/check_state.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "app/views/solution_summary.hpp"

namespace toplab {

void CheckState::add(std::vector<NamedFile> files) {
  update(false);
  std::erase_if(files_, [&](const NamedFile& old) {
    return std::ranges::count(files, old.name, &NamedFile::name) > 0;
  });
  check();
  chosen = answers_.size();
  std::ranges::move(files, std::back_inserter(files_));
  check();
  workspace_.view = ViewId::Check;
}

void CheckState::clear() {
  files_.clear();
  check();
  if (workspace_.view == ViewId::Check) workspace_.view = ViewId::Build;
}

void CheckState::restore(std::vector<NamedFile> files, size_t chosenAnswer) {
  files_ = std::move(files);
  chosen = chosenAnswer;
  check();
}

void CheckState::check() {
  instance_ = workspace_.instance();
  original_ = workspace_.original();
  answers_ = checkAnswers(*instance_, files_);
  if (chosen >= answers_.size()) chosen = 0;
}

void CheckState::update(bool /*isShown*/) {
  if (instance_ == workspace_.instance()) return;
  // Answers that suited no instance yet wait for the right one. The others leave with theirs.
  if (original_ != workspace_.original() &&
      std::ranges::any_of(answers_, &CheckedAnswer::isValid)) {
    clear();
  } else {
    check();
  }
}

const Solution* CheckState::shownSolution() const {
  if (instance_ != workspace_.instance() || answers_.empty()) return nullptr;
  return answers_[chosen].solution ? &*answers_[chosen].solution : nullptr;
}

Json CheckState::document() const { return answersDocument(*instance_, answers_); }

std::string CheckState::tally() const { return answersTally(*instance_, answers_); }

std::string CheckState::summary() const {
  if (answers_.empty()) return "No solutions have been opened.";
  const CheckedAnswer& answer = answers_[chosen];
  std::string text = fmt::format("{} {} is {}.", tally(), answer.name, answer.status());
  for (const std::string& problem : answer.problems()) text += ' ' + problem;
  return answer.solution ? text + ' ' + solutionSummary(workspace_, *answer.solution) : text;
}

}  // namespace toplab
