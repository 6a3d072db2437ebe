#include "io/exercise/exercise.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "io/text/scan.hpp"
#include "model/error.hpp"
#include "model/instance_hash.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

bool isControlCharacter(char letter) {
  return static_cast<unsigned char>(letter) < ' ' || letter == '\x7F';
}

std::string cutBetweenLetters(std::string_view text, size_t most) {
  return std::string(trimmed(beginningOf(trimmed(text), most)));
}

const HandIn* commonestHandIn(const std::vector<Received>& received) {
  std::map<std::uint64_t, int> counts;
  const HandIn* commonest = nullptr;
  for (const Received& each : received) {
    if (!each.handIn) continue;
    const int count = ++counts[each.handIn->exerciseKey];
    if (!commonest || count > counts[commonest->exerciseKey]) commonest = &*each.handIn;
  }
  return commonest;
}

/// Whether `part` tells nothing that `whole` does not.
bool isCoveredBy(const Received& part, const Received& whole) {
  if (part.handIn) return whole.handIn && part.sealed == whole.sealed;
  if (!whole.handIn) return part.sealed == whole.sealed && part.source == whole.source;
  // A shorter stump does not reach the sender and the time, so it could be anyone's.
  constexpr size_t kShortestTellingStump = 40;
  return part.sealed.size() >= kShortestTellingStump && whole.sealed.starts_with(part.sealed);
}

}  // namespace

std::string Exercise::name() const {
  const std::string plain = plainName(title);
  return plain.empty() ? "Exercise" : plain;
}

std::uint64_t Exercise::key() const {
  std::uint64_t hash = asksForRule() ? 1 : 2;
  for (const char letter : name())
    hash = hashWith(hash, {1.0 * static_cast<unsigned char>(letter)});
  for (const InstancePtr& instance : instances) hash = hashWith(hash ^ problemKey(*instance), {1});
  return (hash >> 24) + 1;  // 40 bits keep the links short.
}

std::vector<InstancePtr> Marking::instances() const {
  if (!exercise) return {};
  std::vector<InstancePtr> all = exercise->instances;
  if (hasUnseen()) all.insert(all.end(), unseen.begin(), unseen.end());
  return all;
}

std::uint64_t Marking::key() const {
  if (exercise) return exercise->key();
  const HandIn* commonest = commonestHandIn(received);
  return commonest ? commonest->exerciseKey : 0;
}

std::string Marking::name() const {
  if (exercise) return exercise->name();
  const HandIn* commonest = commonestHandIn(received);
  return commonest ? commonest->exerciseName : "";
}

size_t Marking::add(const std::vector<Received>& arrivals) {
  std::vector<Received> all = received;
  size_t added = 0;
  for (const Received& arrival : arrivals) {
    if (std::ranges::any_of(all, [&](const Received& old) { return isCoveredBy(arrival, old); }))
      continue;
    std::erase_if(all, [&](const Received& old) { return isCoveredBy(old, arrival); });
    all.push_back(arrival);
    ++added;
    if (all.size() > kMostHandIns) {
      throw InputError(
          fmt::format("At most {} can be marked together.", counted(kMostHandIns, "hand-in")));
    }
  }
  received = std::move(all);
  return added;
}

std::string plainName(std::string_view text) {
  std::string name;
  for (const char letter : text) {
    const bool isGap = letter == ' ' || isControlCharacter(letter);
    if (!isGap || !name.ends_with(' ')) name += isGap ? ' ' : letter;
  }
  return cutBetweenLetters(name, kLongestName);
}

std::string plainTask(std::string_view text) {
  std::string task(text);
  std::ranges::replace_if(
      task, [](char letter) { return letter != '\n' && isControlCharacter(letter); }, ' ');
  return cutBetweenLetters(task, kLongestTask);
}

Method bareRule(Method rule) {
  rule.improve = rule.scatter = false;
  rule.iterations = 0;
  rule.name.clear();
  return rule;
}

std::vector<std::string> instanceLabels(const std::vector<InstancePtr>& instances) {
  std::vector<std::string> labels;
  for (const InstancePtr& instance : instances) {
    std::string label = instance->name();
    for (int copy = 2; std::ranges::count(labels, label) > 0; ++copy)
      label = fmt::format("{} ({})", instance->name(), copy);
    labels.push_back(std::move(label));
  }
  return labels;
}

}  // namespace toplab
