#include "jobs/compare/comparison.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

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

const char* quantityWord(Quantity quantity) { return quantity ? "diversity" : "score"; }

std::string quantityTitle(Quantity quantity) {
  if (!quantity) return "Score";
  std::string name = infoOf(*quantity).name;
  if (*quantity != Measure::Jaccard) name[0] = static_cast<char>(std::tolower(name[0]));
  return "Diversity (" + name + ")";
}

std::string methodLabel(const Method& method) {
  std::string label;
  for (const char letter : methodId(method)) {
    if (letter == ':' || letter == '+') label += ' ';
    if (letter != ':') label += letter;
  }
  label[0] = 'H';
  return label;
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
                        ComparisonReading reading) {
  std::string command = "toplab compare", limits;
  for (const InstanceResults* each : instances) {
    const Instance& instance = *each->instance;
    command += " " + commandWordFor(instance);
    // Only a benchmark's own name tells its vehicles and budget.
    if (each->benchmark() == instance.name()) continue;
    const std::string flags = commandFlagsFor(instance);
    if (instances.size() == 1) command += flags;
    if (instances.size() > 1) limits += (limits.empty() ? "" : "; ") + each->name + " with" + flags;
  }
  return fmt::format("Made with TOP Lab{}. Repeat with: {}{}",
                     limits.empty() ? "" : " (" + limits + ")", command,
                     repeatFlags(request, reading));
}

}  // namespace toplab
