#pragma once

#include "app/host/host.hpp"
#include "io/archive/archive.hpp"
#include "io/reading.hpp"

namespace toplab {

/// A file that waits for a preview.
struct UnclearFile {
  SharedFile file;
  SharedFile matrix;    ///< The trips between its places, if another file gives them.
  ReadOptions options;  ///< Without the matrix, which is too large to copy with them.
  bool isBareMatrix = false;

  Reading read() const;
  /// A guess for files that are packed.
  size_t plainBytes() const;
  bool isReadWithinFrame() const { return plainBytes() <= kMostBytesReadAtOnce; }

  static auto fields(auto& u) { return std::tie(u.file, u.matrix, u.options, u.isBareMatrix); }
};

/// Whether a file gives trips and nothing else, so that it may belong to a list of places.
bool isBareMatrix(const Reading& reading);

UnclearFile withMatrix(UnclearFile places, SharedFile matrix);
/// Why the places and their matrix do not go together, or "".
std::string faultOfJoining(const UnclearFile& places);

/// Tries a matrix on places. Without their file, those of an instance stand in.
struct JoinTask {
  UnclearFile places;
  InstancePtr instance;

  struct Result {
    SharedFile fileOfInstance;
    std::string fault;

    static auto fields(auto& r) { return std::tie(r.fileOfInstance, r.fault); }
  };
  static auto fields(auto& t) { return std::tie(t.places, t.instance); }

  bool isDoneWithinFrame() const;
  Result run() const;
};

}  // namespace toplab
