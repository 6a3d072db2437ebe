#include "jobs/compare/comparison.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <set>

#include "io/write/command_words.hpp"

namespace toplab {
namespace {

std::string repeatFlags(const CompareRequest& request, ComparisonReading reading) {
  std::string flags;
  for (const Method& method : request.methods) {
    flags += (flags.empty() ? " --methods " : ",") + methodId(method);
    if (request.sweep) break;
  }
  if (request.sweep) flags += fmt::format(" --sweep {}", infoOf(*request.sweep).id);
  flags += fmt::format(" --runs {} --seed {}", request.runs, request.seed);
  if (reading.test != ComparisonReading().test)
    flags += fmt::format(" --test {}", idOf(reading.test));
  if (reading.measure == ComparisonReading().measure) return flags;
  return flags + " --measure " + infoOf(reading.measure).id;
}

}  // namespace

bool isSameStudy(const CompareRequest& a, const CompareRequest& b) {
  const auto isSame = [](const InstancePtr& x, const InstancePtr& y) {
    return x == y || x->data() == y->data();
  };
  return std::tie(a.methods, a.runs, a.seed, a.sweep) ==
             std::tie(b.methods, b.runs, b.seed, b.sweep) &&
         std::ranges::equal(a.instances, b.instances, isSame);
}

const char* quantityWord(Quantity quantity) { return quantity ? "diversity" : "score"; }

std::string quantityTitle(Quantity quantity) {
  if (!quantity) return "Score";
  std::string name = infoOf(*quantity).name;
  if (*quantity != Measure::Jaccard) name[0] = static_cast<char>(std::tolower(name[0]));
  return "Diversity (" + name + ")";
}

bool InstanceResults::isFinished() const {
  return std::ranges::none_of(samples, [](const Sample& each) { return each.scores.empty(); });
}

Comparison::Comparison(CompareRequest asked) : request(std::move(asked)) {
  for (const InstancePtr& instance : request.instances) {
    std::string name = instance->name();
    for (int copy = 2; std::ranges::count(results, name, &InstanceResults::name) > 0; ++copy) {
      name = fmt::format("{} ({})", instance->name(), copy);
    }
    results.push_back(
        {instance, name, bestKnown(*instance), std::vector<Sample>(request.methods.size())});
  }
}

std::vector<const InstanceResults*> Comparison::finished() const {
  std::vector<const InstanceResults*> list;
  for (const InstanceResults& each : results) {
    if (each.isFinished()) list.push_back(&each);
  }
  return list;
}

std::string howToRepeat(const CompareRequest& request,
                        const std::vector<const InstanceResults*>& instances,
                        ComparisonReading reading, std::string_view outputFlags) {
  const std::string runs = repeatFlags(request, reading);
  std::string files, flagsByInstance;
  std::set<std::string> flags;
  for (const InstanceResults* each : instances) {
    const std::optional<InstanceWords> words = commandWordsFor(*each->instance);
    if (!words)
      return fmt::format("Made with TOP Lab ({}). {}", runs.substr(1), kNoCommandForInstance);
    files += ' ' + words->file;
    flags.insert(words->flags);
    if (!words->flags.empty())
      flagsByInstance += fmt::format("; {} with{}", each->name, words->flags);
  }
  if (flags.size() > 1) {
    return fmt::format(
        "Made with TOP Lab ({}{}). No command repeats it, since the instances need different "
        "flags.",
        runs.substr(1), flagsByInstance);
  }
  return fmt::format("Made with TOP Lab. Repeat with: toplab compare{}{}{}{}", files,
                     flags.empty() ? "" : *flags.begin(), runs, outputFlags);
}

}  // namespace toplab
