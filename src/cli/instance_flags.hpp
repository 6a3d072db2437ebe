#pragma once

#include "cli/command.hpp"
#include "io/archive/archive.hpp"
#include "io/reading.hpp"

namespace toplab {

/// The flags that every subcommand takes.
struct InstanceFlags {
  bool json = false;
  std::optional<int> vehicles;
  std::optional<double> tmax;
  std::optional<int> start;
  std::optional<int> end;
  std::optional<double> speed;
  std::string columns;
  std::string decimal;
  std::string sheet;

  void addTo(Command& command);

  /// `file` is a path, "-", or the name of a built-in instance. Warns of each guess, and throws
  /// InputError on a fault or when a flag is needed.
  Reading read(const std::string& file, Console& console) const;
  InstancePtr load(const std::string& file, Console& console) const {
    return read(file, console).instance;
  }
  /// The same for a folder or a zip too, whose other files are skipped with a warning.
  std::vector<Reading> readAll(const std::string& file, Console& console) const;

 private:
  ReadOptions options() const;
  std::optional<Reading> readWithoutFile(const std::string& name) const;
  Reading readFile(const NamedFile& file, Console& console) const;
};

}  // namespace toplab
