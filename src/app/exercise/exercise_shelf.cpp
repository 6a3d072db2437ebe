#include "app/exercise/exercise_shelf.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "io/exercise/exercise_codec.hpp"
#include "io/link/envelope.hpp"
#include "io/text/scan.hpp"
#include "model/instance_hash.hpp"

namespace toplab {
namespace {

constexpr std::string_view kMarkingPrefix = "toplab.marking.", kHomeworkPrefix = "toplab.homework.";
constexpr const char* kSenderKey = "toplab.sender";

std::string shelfKey(std::string_view prefix, std::uint64_t key) {
  return fmt::format("{}{}", prefix, key);
}

/// A line is the sealed parts, and then perhaps a name.
ExerciseParts partsOnShelf(std::string_view line) {
  try {
    return line.empty() ? ExerciseParts() : readExerciseParts(unsealRecord(takeWord(line)));
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace

std::vector<ExerciseShelf::Entry> ExerciseShelf::entries() const {
  std::vector<Entry> found;
  for (const std::string& key : host_.storedKeys()) {
    if (!key.starts_with(kMarkingPrefix)) continue;
    const std::string line = host_.stored(key);
    found.push_back({std::strtoull(key.c_str() + kMarkingPrefix.size(), nullptr, 10),
                     line.substr(line.find(' ') + 1)});
  }
  std::ranges::sort(found, {}, &Entry::name);
  return found;
}

std::optional<Marking> ExerciseShelf::marking(std::uint64_t key) const {
  return partsOnShelf(host_.stored(shelfKey(kMarkingPrefix, key))).marking;
}

bool ExerciseShelf::keep(const Marking& marking) {
  try {
    return host_.store(shelfKey(kMarkingPrefix, marking.key()),
                       sealExerciseParts({.marking = marking}) + ' ' + marking.name());
  } catch (const InputError&) {
    return false;
  }
}

void ExerciseShelf::forget(std::uint64_t key) { host_.store(shelfKey(kMarkingPrefix, key), ""); }

std::optional<HandIn> ExerciseShelf::work(std::uint64_t key) const {
  return partsOnShelf(host_.stored(shelfKey(kHomeworkPrefix, key))).work;
}

// Autosave holds the work too, and says when storage is off.
void ExerciseShelf::keep(const HandIn& work) {
  host_.store(shelfKey(kHomeworkPrefix, work.exerciseKey), sealExerciseParts({.work = work}));
}

std::uint32_t ExerciseShelf::sender(std::uint64_t key) {
  std::string secret = host_.stored(kSenderKey);
  if (secret.empty()) host_.store(kSenderKey, secret = host_.uniqueName());
  for (const char letter : secret) key = hashWith(key, {1.0 * letter});
  return static_cast<std::uint32_t>(key) | 1U;
}

}  // namespace toplab
