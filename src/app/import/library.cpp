#include "app/import/library.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "io/read_instance.hpp"

namespace toplab {
namespace {

// With the fingerprint, two tabs cannot overwrite each other's instances of one name.
std::string storageKeyOf(const Instance& instance) {
  return fmt::format("{} {:016x}", instance.name(), fingerprint(instance));
}

struct StoredFormTask {
  InstancePtr instance;

  using Result = std::string;
  static auto fields(auto& t) { return std::tie(t.instance); }
  Result run() const { return jsonText(makeDocument(*instance)); }
};

}  // namespace

InstancePtr Library::list(InstancePtr instance) {
  const std::string name = instance->name();
  for (int copy = 2;; ++copy) {
    const auto namesake = std::ranges::find(instances_, instance->name(), &Instance::name);
    if (namesake == instances_.end()) return instances_.emplace_back(std::move(instance));
    if ((*namesake)->data() == instance->data()) return *namesake;
    InstanceData data = instance->data();
    data.name = fmt::format("{} ({})", name, copy);
    instance = makeInstance(std::move(data));
  }
}

InstancePtr Library::add(InstancePtr instance) {
  const size_t before = instances_.size();
  instance = list(std::move(instance));
  if (instances_.size() > before) store(instance);
  return instance;
}

void Library::store(const InstancePtr& instance) {
  constexpr size_t kMostWrittenAtOnce = 2'000;
  storageKeys_[instance] = storageKeyOf(*instance);
  const auto keep = [this, instance](const std::string& document) {
    if (isRemovable(instance)) workspace_.host.keepInstance(storageKeys_[instance], document);
  };
  const StoredFormTask task{instance};
  if (instance->size() + instance->data().matrix.size() / 10 <= kMostWrittenAtOnce)
    return keep(task.run());
  writing_.submit(task, keep);
}

InstancePtr Library::addEmbedded(InstancePtr instance) { return list(std::move(instance)); }

void Library::restore(std::string_view document) {
  const Reading reading = proposeReading(document, "");
  if (!reading.instance) {
    workspace_.notices.warn("An instance from an earlier visit cannot be read. " + reading.fault);
    return;
  }
  storageKeys_[list(reading.instance)] = storageKeyOf(*reading.instance);
}

bool Library::isRemovable(const InstancePtr& instance) const {
  return storageKeys_.contains(instance);
}

void Library::remove(const InstancePtr& instance) {
  const auto stored = storageKeys_.extract(instance);
  if (!stored) return;
  workspace_.host.forgetInstance(stored.mapped());
  std::erase(instances_, stored.key());
}

void Library::removeAll() {
  while (!storageKeys_.empty()) remove(storageKeys_.begin()->first);
}

}  // namespace toplab
