#include "jobs/compare/verdict_job.hpp"

#include "jobs/compare/across.hpp"
#include "jobs/compare/notes.hpp"

namespace toplab {
namespace {

// In nanoseconds, roughly.
constexpr double kMostTestingAtOnce = 10e6, kTestingOfTask = 50e6;

double workOfTestsOn(const InstanceResults& results) {
  double work = 0;
  for (const Sample& sample : results.samples) {
    const auto runs = static_cast<double>(sample.scores.size());
    // An exact test counts the ways to draw each sum of ranks.
    work += 1000 + 300 * runs + (runs <= kLargestExactSample ? runs * runs * runs * runs / 4 : 0);
  }
  return work * static_cast<double>(results.samples.size());
}

struct ClearLeadsTask {
  std::vector<std::vector<Sample>> ofInstances;
  int leader;
  Wilcoxon test;

  using Result = int;
  static auto fields(auto& t) { return std::tie(t.ofInstances, t.leader, t.test); }

  Result run() const {
    int count = 0;
    for (const std::vector<Sample>& samples : ofInstances)
      count += beatsAll({.samples = samples}, leader, test);
    return count;
  }
};

}  // namespace

void VerdictJob::start(const Comparison& comparison, ComparisonReading reading) {
  tasks_.cancel();
  double work = 0;
  for (const InstanceResults& each : comparison.results) work += workOfTestsOn(each);
  if (work <= kMostTestingAtOnce) {
    verdict_ = verdictOf(comparison, reading);
    notes_ = notesOf(comparison);
    return;
  }
  comparison_ = &comparison;
  reading_ = reading;
  verdict_ = {"Comparing the results…"};
  notes_.clear();
  tasks_.inLaterTurn([this] {
    notes_ = notesOf(*comparison_);
    tasks_.inLaterTurn([this] { writeAllButEvidence(); });
  });
}

void VerdictJob::writeAllButEvidence() {
  verdict_ = verdictOf(*comparison_, reading_, [this](int leader) {
    shared_ = sharedInstances(*comparison_);
    testFrom(0, leader, 0);
    return std::nullopt;
  });
}

void VerdictJob::testFrom(size_t first, int leader, int clearLeads) {
  if (first == shared_.size()) {
    verdict_ = verdictOf(*comparison_, reading_, [&](int) { return clearLeads; });
    return;
  }
  ClearLeadsTask task{{}, leader, reading_.test};
  size_t end = first;
  for (double work = 0; work < kTestingOfTask && end < shared_.size(); ++end) {
    work += workOfTestsOn(*shared_[end]);
    std::vector<Sample>& samples = task.ofInstances.emplace_back();
    for (const Sample& sample : shared_[end]->samples)
      samples.push_back({.scores = sample.scores, .failed = sample.failed});
  }
  tasks_.submit(task, [=, this](int count) { testFrom(end, leader, clearLeads + count); });
}

}  // namespace toplab
