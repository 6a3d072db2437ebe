#pragma once

#include <cstring>
#include <map>
#include <optional>
#include <tuple>
#include <type_traits>

#include "io/write/file_source.hpp"
#include "jobs/tasks/bulk.hpp"
#include "model/shortest_ways.hpp"

/// Packs values into bytes for the trip to a worker and back. Both ends run the same build, so the
/// layout is no stable format and must never be stored. A struct takes part by being trivially
/// copyable, or by listing its members: `static auto fields(auto& s) { return std::tie(s.a); }`.
namespace toplab::wire {

template <class T>
concept Flat = std::is_trivially_copyable_v<T>;
template <class T>
concept Sequence = requires(T value) { value.resize(0); };
template <class T>
concept MayBeBulk = std::is_same_v<T, std::string> || std::is_same_v<T, std::vector<double>>;
template <class T>
concept Optional = requires(T value) { value.has_value(); };
template <class T>
concept Pair = requires(T value) { value.second; };
template <class T>
concept Shared = requires(T value) { value.use_count(); };

/// In place of a size.
inline constexpr size_t kIsInBulk = -1;

struct Writer {
  std::string bytes;
  BulkSender* bulk = nullptr;
  /// What is shared is written once, and then named by its number. Null has the number 0.
  std::map<const void*, size_t> shared{{nullptr, 0}};

  bool prefersBulkFor(size_t count) const {
    constexpr size_t kMostCopiedBytes = 1 << 20, kLeastBulkBytes = 200;
    return bulk && count >= kLeastBulkBytes && bytes.size() + count > kMostCopiedBytes;
  }
};

struct Reader {
  std::string_view bytes;
  BulkReceiver& bulk;
  std::vector<std::shared_ptr<const void>> shared{nullptr};
};

/// Points are many, and field by field they would take several times as long.
void write(Writer& to, const std::vector<Point>& points);
void read(Reader& from, std::vector<Point>& points);
void write(Writer& to, const LateTexts& texts);
void read(Reader& from, LateTexts& texts);

template <class T>
void write(Writer& to, const T& value) {
  if constexpr (Flat<T>) {
    to.bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  } else if constexpr (Shared<T>) {
    const auto [entry, isNew] = to.shared.emplace(value.get(), to.shared.size());
    write(to, entry->second);
    if (isNew) write(to, *value);
  } else if constexpr (std::is_same_v<T, Instance>) {
    write(to, value.data());
    write(to, value.data().provenance.file);
    write(to, value.survey());
  } else if constexpr (Pair<T>) {
    write(to, value.first);
    write(to, value.second);
  } else if constexpr (Sequence<T>) {
    if constexpr (Flat<typename T::value_type>) {
      const std::string_view bytes(reinterpret_cast<const char*>(value.data()),
                                   value.size() * sizeof value[0]);
      const bool isBulk = MayBeBulk<T> && to.prefersBulkFor(bytes.size());
      write(to, isBulk ? kIsInBulk : value.size());
      isBulk ? to.bulk->add(bytes, !std::is_same_v<T, std::string>) : void(to.bytes += bytes);
    } else {
      write(to, value.size());
      for (const auto& item : value) write(to, item);
    }
  } else if constexpr (Optional<T>) {
    write(to, value.has_value());
    if (value) write(to, *value);
  } else {
    std::apply([&](const auto&... field) { (write(to, field), ...); }, T::fields(value));
  }
}

template <class T>
void read(Reader& from, T& value);

template <class T>
T readNew(Reader& from) {
  if constexpr (std::is_same_v<T, Instance>) {
    auto data = readNew<InstanceData>(from);
    read(from, data.provenance.file);
    return {std::move(data), readNew<Survey>(from)};
  } else {
    T value{};
    read(from, value);
    return value;
  }
}

inline void takeBytes(Reader& from, void* target, size_t count) {
  if (count > 0) std::memcpy(target, takeFront(from.bytes, count).data(), count);
}

template <class T>
void read(Reader& from, T& value) {
  if constexpr (Flat<T>) {
    takeBytes(from, &value, sizeof value);
  } else if constexpr (Shared<T>) {
    using Target = std::remove_const_t<typename T::element_type>;
    const auto number = readNew<size_t>(from);
    if (number == from.shared.size()) {
      from.shared.emplace_back();
      auto target = std::make_shared<const Target>(readNew<Target>(from));
      from.shared[number] = std::move(target);
    }
    value = std::static_pointer_cast<const Target>(from.shared.at(number));
  } else if constexpr (Pair<T>) {
    read(from, value.first);
    read(from, value.second);
  } else if constexpr (Sequence<T>) {
    const auto size = readNew<size_t>(from);
    if constexpr (MayBeBulk<T>) {
      if (size == kIsInBulk) return from.bulk.moveNextTo(value);
    }
    value.resize(size);
    if constexpr (Flat<typename T::value_type>) {
      takeBytes(from, value.data(), size * sizeof value[0]);
    } else {
      for (auto& item : value) read(from, item);
    }
  } else if constexpr (Optional<T>) {
    if (readNew<bool>(from)) read(from, value.emplace());
  } else {
    std::apply([&](auto&... field) { (read(from, field), ...); }, T::fields(value));
  }
}

/// With `bulk`, the value must outlast its last slice.
template <class T>
std::string pack(const T& value, BulkSender* bulk = nullptr) {
  Writer writer{.bulk = bulk};
  write(writer, value);
  return std::move(writer.bytes);
}

template <class T>
T unpack(std::string_view bytes, BulkReceiver bulk = {}) {
  Reader reader{bytes, bulk};
  return readNew<T>(reader);
}

}  // namespace toplab::wire
