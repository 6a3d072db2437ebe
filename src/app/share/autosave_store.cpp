#include "app/share/autosave_store.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "io/text/number.hpp"
#include "io/text/scan.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

constexpr std::string_view kAutosavePrefix = "toplab.autosave.";
// Short records hold settings only. They are counted apart, so that a term's worth of opened links
// cannot push out an instance or routes that took work.
constexpr size_t kLongestSettingsRecord = 150, kMostRecordsOfKind = 15;
constexpr size_t kRecordsNeverEvicted = 5;

std::string autosaveKey(const std::string& slot) { return std::string(kAutosavePrefix) + slot; }

}  // namespace

std::optional<AutosaveRecord> AutosaveStore::find(const std::string& slot) const {
  const std::string line = host_.stored(autosaveKey(slot));
  std::string_view rest = line;
  const std::optional<double> savedAt = parseNumber(takeWord(rest));
  const std::string_view state = takeWord(rest);
  if (!savedAt || state.empty()) return std::nullopt;
  return AutosaveRecord{slot, *savedAt, std::string(state), std::string(trimmed(rest))};
}

std::vector<AutosaveRecord> AutosaveStore::all(const std::string& skippedSlot) const {
  std::vector<AutosaveRecord> records;
  for (const std::string& key : host_.storedKeys()) {
    if (!key.starts_with(kAutosavePrefix) || key == autosaveKey(skippedSlot)) continue;
    if (auto record = find(key.substr(kAutosavePrefix.size())))
      records.push_back(std::move(*record));
  }
  std::ranges::sort(records, std::greater(), &AutosaveRecord::savedAt);
  return records;
}

bool AutosaveStore::keep(const AutosaveRecord& record) {
  const std::string key = autosaveKey(record.slot);
  // The state may have megabytes, which fmt::format() would copy three times.
  std::string line = fmt::format("{:.0f} ", record.savedAt);
  line.reserve(line.size() + record.state.size() + 1 + record.title.size());
  line.append(record.state).append(" ").append(record.title);
  const bool isNew = std::ranges::count(host_.storedKeys(), key) == 0;
  const bool isKept = host_.store(key, line) || (makeRoom(record) && host_.store(key, line));
  if (isKept && isNew) forgetOldest(record);
  return isKept;
}

void AutosaveStore::forget(const std::string& slot) { host_.store(autosaveKey(slot), ""); }

void AutosaveStore::forgetOldest(const AutosaveRecord& newest) {
  const auto kindOf = [](const AutosaveRecord& record) {
    return record.state.size() > kLongestSettingsRecord ? 1 : 0;
  };
  std::array<size_t, 2> ofKind{};
  ++ofKind[kindOf(newest)];
  for (const AutosaveRecord& record : all(newest.slot)) {
    if (++ofKind[kindOf(record)] > kMostRecordsOfKind) forget(record.slot);
  }
}

// Forgets old records, but only if that frees enough.
bool AutosaveStore::makeRoom(const AutosaveRecord& record) {
  const std::vector<AutosaveRecord> records = all();
  size_t first = records.size(), freed = 0;
  while (first > kRecordsNeverEvicted && freed < record.state.size()) {
    freed += records[--first].state.size();
  }
  if (freed < record.state.size()) return false;
  for (; first < records.size(); ++first) forget(records[first].slot);
  return true;
}

std::string ageText(double milliseconds) {
  const auto minutes = static_cast<long long>(std::clamp(milliseconds / 60'000, 0.0, 1e9));
  if (minutes < 1) return "just now";
  if (minutes < 60) return counted(minutes, "minute") + " ago";
  const long long hours = minutes / 60;
  return (hours < 24 ? counted(hours, "hour") : counted(hours / 24, "day")) + " ago";
}

}  // namespace toplab
