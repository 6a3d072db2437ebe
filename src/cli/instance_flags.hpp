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
  std::string end;
  std::optional<double> speed;
  std::string columns;
  std::string decimal;
  std::string sheet;
  std::string matrix;
  std::string visitUnit;
  std::string matrixUnit;
  std::string budgetUnit;
  std::string windowUnit;
  std::string departure;
  std::string required;
  std::string excluded;
  bool endsVisitsByClose = false;

  void addTo(Command& command);
  /// Whether any of the flags that suit every format is given.
  bool changesInstance() const;

  /// `file` is a path, "-", or the name of a built-in instance. Warns of each guess, and throws
  /// InputError on a fault or when a flag is needed.
  Reading read(const std::string& file, Console& console) const;
  InstancePtr load(const std::string& file, Console& console) const {
    return read(file, console).instance;
  }
  /// The same for a folder or a zip too, whose other files are skipped with a warning.
  std::vector<Reading> readAll(const std::string& file, Console& console) const;

 private:
  /// Without the matrix.
  ReadOptions options() const;
  ReadOptions optionsWithMatrix(Console& console) const;
  void refuseMatrixFor(std::string_view what) const;
  std::optional<Reading> readWithoutFile(const std::string& name) const;
  Reading readFile(const NamedFile& file, const ReadOptions& answers, Console& console) const;
};

}  // namespace toplab
