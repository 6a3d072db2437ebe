#pragma once

#include "cli/command.hpp"
#include "model/instance.hpp"

namespace toplab {

/// The flags that every subcommand takes.
struct InstanceFlags {
  bool json = false;
  std::optional<int> vehicles;
  std::optional<double> tmax;

  void addTo(Command& command);
  /// `file` is a path, "-", or the name of a built-in instance.
  InstancePtr load(const std::string& file, Console& console) const;
};

}  // namespace toplab
