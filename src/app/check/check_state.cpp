#include "app/check/check_state.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "app/views/solution_summary.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

struct CheckTask {
  InstancePtr instance;
  SharedFiles files;
  std::vector<std::optional<int>> countFrom;

  using Progress = std::vector<CheckedAnswer>;
  struct Result {};
  static auto fields(auto& t) { return std::tie(t.instance, t.files, t.countFrom); }

  Result run(const Reporter<Progress>& reporter) const {
    constexpr std::ptrdiff_t kAnswersAtOnce = 50;
    const Progress answers = checkAnswers(*instance, *files, countFrom);
    for (auto from = answers.begin(); from != answers.end();) {
      const auto to = from + std::min(kAnswersAtOnce, answers.end() - from);
      reporter.post({std::exchange(from, to), to});
    }
    return {};
  }
};

}  // namespace

void CheckState::add(std::vector<NamedFile> files, std::optional<int> countFrom) {
  update(false);
  std::set<std::string_view> names;
  if (!files_->empty()) {
    for (const NamedFile& file : files) names.insert(file.name);
  }
  std::vector<NamedFile> all;
  std::vector<std::optional<int>> countings;
  for (size_t old = 0; old < files_->size(); ++old) {
    if (names.contains((*files_)[old].name)) continue;
    all.push_back((*files_)[old]);
    countings.push_back(countFrom_[old]);
  }
  fileToChoose_ = all.size();
  std::ranges::move(files, std::back_inserter(all));
  countings.resize(all.size(), countFrom);
  replaceFiles(std::move(all), std::move(countings));
  workspace_.view = ViewId::Check;
}

void CheckState::clear() {
  replaceFiles({}, {});
  if (workspace_.view == ViewId::Check) workspace_.view = ViewId::Build;
}

void CheckState::restore(std::vector<NamedFile> files, std::vector<std::optional<int>> countFrom,
                         size_t chosenAnswer) {
  chosen = chosenAnswer;
  fileToChoose_.reset();
  replaceFiles(std::move(files), std::move(countFrom));
}

void CheckState::replaceFiles(std::vector<NamedFile> files,
                              std::vector<std::optional<int>> countFrom) {
  files_ = std::make_shared<const std::vector<NamedFile>>(std::move(files));
  countFrom_ = std::move(countFrom);
  answers_.clear();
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
  task_.cancel();
  if (instance_ != workspace_.instance()) answers_.clear();
  instance_ = workspace_.instance();
  original_ = workspace_.original();
  // Each answer also takes a pass over the points, which costs far less than a byte's reading.
  if (bytesOfFiles(*files_) + files_->size() * instance_->size() / 10 <= kMostBytesReadAtOnce)
    return adopt(checkAnswers(*instance_, *files_, countFrom_));
  const auto arrived = std::make_shared<std::vector<CheckedAnswer>>();
  task_.submit(
      CheckTask{instance_, files_, countFrom_},
      [this, arrived](CheckTask::Result /*done*/) { adopt(std::move(*arrived)); },
      [arrived](CheckTask::Progress more) {
        std::ranges::move(more, std::back_inserter(*arrived));
      });
}

void CheckState::adopt(std::vector<CheckedAnswer> answers) {
  answers_ = std::move(answers);
  if (const std::optional<size_t> file = std::exchange(fileToChoose_, std::nullopt))
    chosen = std::ranges::find(answers_, *file, &CheckedAnswer::file) - answers_.begin();
  if (chosen >= answers_.size()) chosen = 0;
}

void CheckState::update(bool /*isShown*/) {
  if (const std::string failure = task_.takeFailure(); !failure.empty()) {
    answers_.clear();
    workspace_.notices.fail("The solutions were not checked. " + failure);
  }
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

std::string CheckState::tally() const {
  if (!isBusy()) return answersTally(*instance_, answers_);
  return fmt::format("Checking {}…", counted(std::ssize(*files_), "file"));
}

std::string CheckState::summary() const {
  if (isBusy()) return tally();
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
