#pragma once

#include <cstdint>
#include <string>
#include <tuple>

namespace toplab {

/// What gives the command line an instance.
struct InstanceWords {
  std::string file;   ///< A path or a name, as one word for a shell.
  std::string flags;  ///< Each has a space before it.

  static auto fields(auto& w) { return std::tie(w.file, w.flags); }
};

/// What a file gives when it is read with `words`. A value of -1 always needs its flag.
struct FileSource {
  InstanceWords words;
  std::uint64_t places;
  int vehicles, start, end;  ///< The end is kAnyEnd where routes end anywhere.
  double tmax, speed;
  /// Its units hang on the budget, the speed and the depots, so other ones may change its trips.
  bool isRigid = false;

  static auto fields(auto& s) {
    return std::tie(s.words, s.places, s.vehicles, s.start, s.end, s.tmax, s.speed, s.isRigid);
  }
};

}  // namespace toplab
