#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "io/write/command_words.hpp"
#include "jobs/compare/gap_reference.hpp"
#include "model/built_in.hpp"

namespace toplab {
namespace {

std::string repeatFlags(const CompareRequest& request, ComparisonReading reading) {
  std::string flags;
  if (request.sweep) {
    flags = fmt::format(" --methods {} --sweep {}",
                        methodsWord({&sweptFrom(*request.sweep, request.methods), 1}),
                        infoOf(*request.sweep).id);
  } else if (!request.methods.empty()) {
    flags = " --methods " + methodsWord(request.methods);
  }
  if (!flags.empty()) flags += fmt::format(" --runs {} --seed {}", request.runs, request.seed);
  for (const std::string& source : request.imported->sources)
    flags += " --results " + shellPath(source);
  if (request.boundIterations == kBoundIterations) {
    flags += " --bounds";
  } else if (request.boundIterations > 0) {
    flags += fmt::format(" --bound-iterations {}", request.boundIterations);
  }
  if (reading.test != ComparisonReading().test)
    flags += fmt::format(" --test {}", idOf(reading.test));
  if (reading.measure == ComparisonReading().measure) return flags;
  return flags + " --measure " + infoOf(reading.measure).id;
}

std::string withoutCommand(const std::string& flags, std::string_view reason) {
  return fmt::format("Made with TOP Lab{}. {}", flags.empty() ? "" : " (" + flags.substr(1) + ")",
                     reason);
}

}  // namespace

std::string methodsWord(std::span<const Method> methods) {
  std::string ids;
  for (const Method& method : methods) ids.append(ids.empty() ? "" : ",") += methodId(method);
  return std::ranges::any_of(methods, &Method::isRule) ? shellWord(ids) : ids;
}

std::string howToRepeat(const CompareRequest& request,
                        const std::vector<const InstanceResults*>& instances,
                        ComparisonReading reading, std::string_view outputFlags) {
  const std::string runs = repeatFlags(request, reading);
  if (!request.imported->samples.empty() && request.imported->sources.empty()) {
    return withoutCommand(
        runs, "No command repeats it, since no known files hold the imported results as they are.");
  }
  std::string files, flagsByInstance;
  std::set<std::string> flags;
  for (const InstanceResults* each : instances) {
    if (!each->instance) {
      // Without files, the command takes every instance that the results name.
      const bool needsNoFiles = std::ranges::all_of(
          request.instances, [](const InstancePtr& one) { return isBuiltInName(one->name()); });
      if (!needsNoFiles ||
          (instances.size() == 1 && request.imported->samples.size() > each->samples.size()))
        return withoutCommand(runs, kNoCommandForInstance);
      return fmt::format("Made with TOP Lab. Repeat with: toplab compare{}{}", runs, outputFlags);
    }
    const std::optional<InstanceWords> words = commandWordsFor(*each->instance);
    if (!words) return withoutCommand(runs, kNoCommandForInstance);
    files += ' ' + words->file;
    flags.insert(words->flags);
    if (!words->flags.empty())
      flagsByInstance += fmt::format("; {} with{}", each->name, words->flags);
  }
  if (flags.size() > 1) {
    return withoutCommand(runs + flagsByInstance,
                          "No command repeats it, since the instances need different flags.");
  }
  return fmt::format("Made with TOP Lab. {}Repeat with: toplab compare{}{}{}{}",
                     hasAnyBound(instances) ? "Bounds may differ between platforms. " : "", files,
                     flags.empty() ? "" : *flags.begin(), runs, outputFlags);
}

}  // namespace toplab
