#pragma once

#include "io/link/fields.hpp"
#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

/// An instance that is to be stored as it differs from a base, which may be null.
struct InstanceToStore {
  InstancePtr instance, base;

  using Result = std::optional<std::string>;
  static auto fields(auto& t) { return std::tie(t.instance, t.base); }
  /// Its bytes, unless they are too many.
  Result run() const;
};

/// The instances and routes of a stored state. One that writes remembers each instance's bytes, so
/// that saving again costs little. One that reads counts what it unpacks, to bound it.
class InstanceCodec {
 public:
  /// Stores only what differs from `base`, or without one, from the built-in of the same name.
  /// A null instance is absent.
  void instance(Fields& fields, int tag, InstancePtr& value, const InstancePtr& base = nullptr);
  void instances(Fields& fields, int tag, std::vector<InstancePtr>& values);

  /// Stores method and routes. Reading takes all else from the validator.
  void solution(Fields& fields, Solution& value, const Instance& instance);
  void solutions(Fields& fields, int tag, std::vector<Solution>& values, const Instance& instance);

  /// Call before each state.
  void begin();

  /// Lists the instances that `write` would be slow to store, for a worker. If there are any, what
  /// it wrote lacks them, and must not be used.
  std::vector<InstanceToStore> findSlow(const std::function<void()>& write);
  void remember(const InstanceToStore& stored, std::optional<std::string> bytes);

 private:
  struct Written {
    std::weak_ptr<const Instance> instance, base;
    std::optional<std::string> bytes;  // None for an oversized one.
  };

  std::string bytesOf(const InstancePtr& value, const InstancePtr& base);
  InstancePtr fromBytes(std::string_view bytes, const InstancePtr& base);
  void count(size_t points, size_t stops);

  std::vector<Written> written_;
  std::optional<std::vector<InstanceToStore>> slow_;  // During findSlow().
  size_t points_ = 0;
  size_t stops_ = 0;
};

}  // namespace toplab
