#include "app/workspace/result_store.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/link/envelope.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr std::string_view kResultPrefix = "toplab.results.";
constexpr size_t kMostHeldBytes = 16 << 20;

std::string resultKey(const std::string& key) { return std::string(kResultPrefix) + key; }

// One is stored as the line "WORTH MILLISECONDS RECORD".
struct StoredResult {
  std::pair<double, double> rank;
  std::string_view sealed;
};

StoredResult parseStoredResult(std::string_view line) {
  const double worth = parseNumber(takeWord(line)).value_or(0);
  const double savedAt = parseNumber(takeWord(line)).value_or(0);
  return {{worth, savedAt}, takeWord(line)};
}

}  // namespace

bool ResultStore::read(const std::string& key, const Fields::Describe& describe) const {
  const auto held = held_.find(key);
  const bool isHeld = held != held_.end();
  const std::string line = readsStorage && !isHeld ? host_.stored(resultKey(key)) : "";
  if (!isHeld && line.empty()) return false;
  try {
    Fields::read(isHeld ? held->second.record : unsealRecord(parseStoredResult(line).sealed),
                 describe);
    return true;
  } catch (const InputError&) {
    return false;  // Damaged or from a newer version. It can be worked out again.
  }
}

void ResultStore::write(const std::string& key, Worth worth, const Fields::Describe& describe) {
  held_[key] = {Fields::write(describe), worth, ++writes_};
  limitMemory();
}

bool ResultStore::store(const std::string& key, const std::string& line) {
  if (line.size() > kMostCharacters) return false;
  if (host_.store(resultKey(key), line)) return true;
  limitStorage(kMostCharacters - line.size());
  return host_.store(resultKey(key), line);
}

bool ResultStore::flush() {
  bool isWhole = true, hasGrown = false;
  for (auto next = held_.begin(); next != held_.end();) {
    const auto entry = next++;
    auto& [key, held] = *entry;
    if (held.wasRefused) continue;
    const std::string line =
        fmt::format("{} {:.0f} {}", static_cast<int>(held.worth), host_.milliseconds(),
                    sealRecord(held.record, Packing::Fastest));
    // Weighing the whole store at each autosave of a running search would take too long.
    hasGrown |= line.size() > host_.stored(resultKey(key)).size() * 5 / 4;
    if (store(key, line)) {
      held_.erase(entry);
    } else {
      held.wasRefused = true;
      isWhole = false;
    }
  }
  if (hasGrown) limitStorage(kMostCharacters);
  return isWhole;
}

void ResultStore::limitMemory() {
  size_t bytes = 0;
  for (const auto& entry : held_) bytes += entry.second.record.size();
  while (held_.size() > kMostRecords || bytes > kMostHeldBytes) {
    const auto least = std::ranges::min_element(held_, {}, [](const auto& entry) {
      return std::pair(entry.second.worth, entry.second.order);
    });
    bytes -= least->second.record.size();
    held_.erase(least);
  }
}

void ResultStore::limitStorage(size_t mostCharacters) {
  std::vector<std::tuple<std::pair<double, double>, size_t, std::string>> records;
  for (std::string& key : host_.storedKeys()) {
    if (!key.starts_with(kResultPrefix)) continue;
    const std::string line = host_.stored(key);
    records.emplace_back(parseStoredResult(line).rank, line.size(), std::move(key));
  }
  std::ranges::sort(records, std::greater());
  size_t count = 0, characters = 0;
  for (const auto& [rank, size, key] : records) {
    if (count < kMostRecords && characters + size <= mostCharacters) {
      ++count;
      characters += size;
    } else {
      host_.store(key, "");
    }
  }
}

}  // namespace toplab
