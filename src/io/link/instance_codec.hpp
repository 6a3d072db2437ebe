#pragma once

#include "io/link/fields.hpp"
#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab {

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

 private:
  struct Written {
    std::weak_ptr<const Instance> instance, base;
    std::string bytes;
    bool isOversized = true;  // Until writing has shown otherwise.
  };

  const std::string& bytesOf(const InstancePtr& value, const InstancePtr& base);
  InstancePtr fromBytes(std::string_view bytes, const InstancePtr& base);
  void count(size_t points, size_t stops);

  std::vector<Written> written_;
  size_t points_ = 0;
  size_t stops_ = 0;
};

}  // namespace toplab
