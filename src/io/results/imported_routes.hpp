#pragma once

#include "io/archive/archive.hpp"
#include "io/results/imported_results.hpp"

namespace toplab {

/// What results are read against.
struct ResultsContext {
  std::vector<InstancePtr> instances;  ///< Those at hand, in the order of preference.
  /// Whether they are the whole study. Otherwise built-in instances count too, a document brings
  /// its own, and scores on any other instance stand alone.
  bool isClosed = false;
  InstancePtr ofUnnamed;  ///< For an answer whose path names no instance, or null.
  std::optional<char> decimalMark;
  std::optional<int> countFrom;

  static auto fields(auto& c) {
    return std::tie(c.instances, c.isClosed, c.ofUnnamed, c.decimalMark, c.countFrom);
  }
};

struct ImportedRoutes {
  std::vector<ImportedSample> samples;  ///< One for each solution.
  std::vector<InstancePtr> instances;   ///< That of each sample.
  std::vector<std::string> remarks;
  std::vector<std::string> faults;  ///< One for each file that gave nothing.
};

/// The instance that a path names, or null.
InstancePtr instanceOfPath(std::string_view path, const ResultsContext& context);

/// Whether it is a TOP Lab document with routes in it.
bool isDocumentWithRoutes(std::string_view bytes);

/// Validates and rescores each answer and document. One bad file does not stop the others.
ImportedRoutes readImportedRoutes(std::span<const NamedFile* const> files,
                                  const ResultsContext& context);

}  // namespace toplab
