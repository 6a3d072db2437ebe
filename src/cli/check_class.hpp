#pragma once

#include "cli/instance_flags.hpp"
#include "io/exercise/delivery.hpp"

namespace toplab {

/// What `check` takes when it marks the hand-ins of an exercise.
struct ClassFlags {
  std::vector<std::string> unseen;
  std::optional<std::uint64_t> seed;
  std::optional<int> runs;
  bool diversity = false;
  std::string measure;

  void addTo(Command& command);
  bool isAnyGiven() const;
};

/// `first` is from FILE, which must hold the exercise, and `others` from the paths after it. The
/// instance flags apply to the unseen instances.
ExitCode checkClass(const Delivery& first, const Delivery& others, const ClassFlags& flags,
                    const InstanceFlags& instanceFlags, bool asCsv, Console& console);

}  // namespace toplab
