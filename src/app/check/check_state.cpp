#include "app/check/check_state.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "app/views/solution_summary.hpp"

namespace toplab {

void CheckState::add(std::vector<NamedFile> files, std::optional<int> countFrom) {
  update(false);
  for (auto old = std::ssize(files_) - 1; old >= 0; --old) {
    if (std::ranges::count(files, files_[old].name, &NamedFile::name) == 0) continue;
    files_.erase(files_.begin() + old);
    countFrom_.erase(countFrom_.begin() + old);
  }
  check();
  chosen = answers_.size();
  std::ranges::move(files, std::back_inserter(files_));
  countFrom_.resize(files_.size(), countFrom);
  check();
  workspace_.view = ViewId::Check;
}

void CheckState::clear() {
  files_.clear();
  countFrom_.clear();
  check();
  if (workspace_.view == ViewId::Check) workspace_.view = ViewId::Build;
}

void CheckState::restore(std::vector<NamedFile> files, std::vector<std::optional<int>> countFrom,
                         size_t chosenAnswer) {
  countFrom_ = std::move(countFrom);
  files_ = std::move(files);
  chosen = chosenAnswer;
  check();
}

void CheckState::setCountFrom(size_t file, std::optional<int> countFrom) {
  countFrom_[file] = countFrom;
  check();
}

void CheckState::setCountFromOfAll(std::optional<int> countFrom) {
  std::ranges::fill(countFrom_, countFrom);
  check();
}

void CheckState::check() {
  instance_ = workspace_.instance();
  original_ = workspace_.original();
  answers_ = checkAnswers(*instance_, files_, countFrom_);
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
  if (!answer.solution) return text;
  if (!answer.notes.counting.isDoubtful) text += ' ' + answer.notes.counting.text;
  for (const std::string& remark : answer.remarks()) text += ' ' + remark;
  return text + ' ' + solutionSummary(workspace_, *answer.solution);
}

}  // namespace toplab
