#pragma once

#include <functional>
#include <string_view>

#include "model/instance.hpp"

namespace toplab {

/// An instance that needs no file. Links refer to these by name, so they never change.
struct BuiltIn {
  std::string name;
  std::string group;
  std::string description;
  std::function<InstanceData()> generate;
};

const std::vector<BuiltIn>& builtIns();
bool isBuiltInName(std::string_view name);

/// Null when there is none of that name.
InstancePtr builtInInstance(std::string_view name);

}  // namespace toplab
