#include "app/import/library.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "io/file_limits.hpp"
#include "io/read_instance.hpp"

namespace toplab {
namespace {

// With the fingerprint, two tabs cannot overwrite each other's instances of one name.
std::string storageKeyOf(const Instance& instance) {
  return fmt::format("{} {:016x}", instance.name(), fingerprint(instance));
}

struct StoredFormTask {
  InstancePtr instance;

  using Progress = std::string;
  /// The last part, or nothing if the whole could not be read again.
  using Result = std::optional<std::string>;
  static auto fields(auto& t) { return std::tie(t.instance); }

  Result run(const Reporter<Progress>& reporter) const {
    constexpr size_t kPartBytes = 2 << 20;
    const std::string document = jsonText(makeDocument(*instance));
    if (document.size() > kMaxFileBytes) return std::nullopt;
    size_t at = 0;
    for (; document.size() - at > kPartBytes; at += kPartBytes)
      reporter.post(document.substr(at, kPartBytes));
    return document.substr(at);
  }
};

struct RestoreTask {
  std::shared_ptr<const std::string> document;

  using Result = Reading;
  static auto fields(auto& t) { return std::tie(t.document); }
  Result run() const { return proposeReading(*document, ""); }
};

}  // namespace

InstancePtr Library::list(InstancePtr instance) {
  const std::string name = instance->name();
  for (int copy = 2;; ++copy) {
    const auto namesake = std::ranges::find(instances_, instance->name(), &Instance::name);
    if (namesake == instances_.end()) return instances_.emplace_back(std::move(instance));
    if ((*namesake)->data() == instance->data()) return *namesake;
    instance = renamed(instance, fmt::format("{} ({})", name, copy));
  }
}

InstancePtr Library::add(InstancePtr instance) {
  const size_t before = instances_.size();
  instance = list(std::move(instance));
  if (instances_.size() > before) store(instance);
  return instance;
}

void Library::addAll(std::vector<InstancePtr>& instances) {
  for (InstancePtr& instance : instances) instance = add(instance);
}

void Library::store(const InstancePtr& instance) {
  constexpr size_t kMostWrittenAtOnce = 1'000;
  storageKeys_[instance] = storageKeyOf(*instance);
  if (instance->size() + instance->data().matrix.size() / 10 <= kMostWrittenAtOnce)
    return keep(instance, jsonText(makeDocument(*instance)), true);
  unstored_.push_back(instance);
  storeNext();
}

void Library::keep(const InstancePtr& instance, const std::string& part, bool isLast) {
  if (isRemovable(instance)) workspace_.host.keepInstance(storageKeys_[instance], part, isLast);
}

// One at a time, since each task holds a copy of its instance.
void Library::storeNext() {
  if (tasks_.isRunning() || unstored_.empty()) return;
  const InstancePtr instance = std::move(unstored_.front());
  unstored_.pop_front();
  const auto finish = [this, instance](const StoredFormTask::Result& last) {
    if (last) return keep(instance, *last, true);
    workspace_.notices.warn(
        instance->name() +
        " is too large for the browser's storage, so it will not be listed after a reload.");
  };
  tasks_.submit(StoredFormTask{instance}, finish,
                [this, instance](const std::string& part) { keep(instance, part, false); });
}

void Library::update() {
  if (const std::string failure = tasks_.takeFailure(); !failure.empty())
    workspace_.notices.warn("Some instances were not stored, or not brought back. " + failure);
  storeNext();
}

InstancePtr Library::addEmbedded(InstancePtr instance) { return list(std::move(instance)); }

void Library::restore(std::string document) {
  const auto listRead = [this](const Reading& reading) {
    if (reading.instance) {
      storageKeys_[list(reading.instance)] = storageKeyOf(*reading.instance);
    } else {
      workspace_.notices.warn("An instance from an earlier visit cannot be read. " + reading.fault);
    }
  };
  const RestoreTask task{std::make_shared<const std::string>(std::move(document))};
  task.document->size() <= kMostBytesReadAtOnce ? listRead(task.run())
                                                : tasks_.submit(task, listRead);
}

bool Library::isRemovable(const InstancePtr& instance) const {
  return storageKeys_.contains(instance);
}

void Library::remove(const InstancePtr& instance) {
  const auto stored = storageKeys_.extract(instance);
  if (!stored) return;
  workspace_.host.forgetInstance(stored.mapped());
  std::erase(instances_, stored.key());
  std::erase(unstored_, stored.key());
}

void Library::removeAll() {
  while (!storageKeys_.empty()) remove(storageKeys_.begin()->first);
}

}  // namespace toplab
