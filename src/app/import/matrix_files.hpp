#pragma once

#include "io/archive/archive.hpp"
#include "io/reading.hpp"

namespace toplab {

/// A file that waits for a preview, with what is known beforehand.
struct UnclearFile {
  NamedFile file;
  ReadOptions options;
  /// False where that is ruled out already, which spares reading it again.
  bool mayBeBareMatrix = true;

  static auto fields(auto& u) { return std::tie(u.file, u.options, u.mayBeBareMatrix); }
};

/// Whether a file gives trips and nothing else, so that it may belong to a list of places.
bool isBareMatrix(const Reading& reading);
bool isBareMatrix(const UnclearFile& unclear);

/// Gives the matrix to the places and returns "", or else returns why they do not go together.
std::string attachMatrix(UnclearFile& places, const NamedFile& matrix);

}  // namespace toplab
