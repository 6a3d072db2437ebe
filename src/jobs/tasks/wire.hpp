#pragma once

#include <cstring>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <vector>

#include "io/write/file_source.hpp"
#include "model/instance.hpp"

/// Packs values into bytes for the trip to a worker and back. Both ends run the same build, so the
/// layout is no stable format and must never be stored. A struct takes part by being trivially
/// copyable, or by listing its members: `static auto fields(auto& s) { return std::tie(s.a); }`.
namespace toplab::wire {

template <class T>
concept Flat = std::is_trivially_copyable_v<T>;
template <class T>
concept Sequence = requires(T value) { value.resize(0); };
template <class T>
concept Optional = requires(T value) { value.has_value(); };
template <class T>
concept Pair = requires(T value) { value.second; };

template <class T>
void write(std::string& bytes, const T& value) {
  if constexpr (Flat<T>) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  } else if constexpr (std::is_same_v<T, InstancePtr>) {
    write(bytes, value != nullptr);
    if (!value) return;
    write(bytes, value->data());
    const auto& source = value->data().provenance.file;
    write(bytes, source ? std::optional(*source) : std::nullopt);
  } else if constexpr (Pair<T>) {
    write(bytes, value.first);
    write(bytes, value.second);
  } else if constexpr (Sequence<T>) {
    write(bytes, value.size());
    if constexpr (Flat<typename T::value_type>) {
      bytes.append(reinterpret_cast<const char*>(value.data()), value.size() * sizeof value[0]);
    } else {
      for (const auto& item : value) write(bytes, item);
    }
  } else if constexpr (Optional<T>) {
    write(bytes, value.has_value());
    if (value) write(bytes, *value);
  } else {
    std::apply([&](const auto&... field) { (write(bytes, field), ...); }, T::fields(value));
  }
}

inline void takeBytes(std::string_view& bytes, void* target, size_t count) {
  if (count > bytes.size()) throw std::logic_error("a worker's message was cut short");
  if (count > 0) std::memcpy(target, bytes.data(), count);
  bytes.remove_prefix(count);
}

template <class T>
void read(std::string_view& bytes, T& value) {
  if constexpr (Flat<T>) {
    takeBytes(bytes, &value, sizeof value);
  } else if constexpr (std::is_same_v<T, InstancePtr>) {
    bool isPresent = false;
    read(bytes, isPresent);
    if (!isPresent) return;
    InstanceData data;
    read(bytes, data);
    std::optional<FileSource> source;
    read(bytes, source);
    if (source) data.provenance.file = std::make_shared<const FileSource>(std::move(*source));
    value = makeInstance(std::move(data));
  } else if constexpr (Pair<T>) {
    read(bytes, value.first);
    read(bytes, value.second);
  } else if constexpr (Sequence<T>) {
    size_t size = 0;
    read(bytes, size);
    value.resize(size);
    if constexpr (Flat<typename T::value_type>) {
      takeBytes(bytes, value.data(), size * sizeof value[0]);
    } else {
      for (auto& item : value) read(bytes, item);
    }
  } else if constexpr (Optional<T>) {
    bool isPresent = false;
    read(bytes, isPresent);
    if (isPresent) read(bytes, value.emplace());
  } else {
    std::apply([&](auto&... field) { (read(bytes, field), ...); }, T::fields(value));
  }
}

template <class T>
std::string pack(const T& value) {
  std::string bytes;
  write(bytes, value);
  return bytes;
}

template <class T>
T unpack(std::string_view bytes) {
  T value{};
  read(bytes, value);
  return value;
}

}  // namespace toplab::wire
