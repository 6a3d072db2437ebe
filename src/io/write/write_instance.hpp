#pragma once

#include "model/instance.hpp"

namespace toplab {

struct WrittenFile {
  std::string text;
  std::vector<std::string> notes;  ///< What changed or was left out on the way.
};

/// Each says why the format cannot hold the instance, or gives "" when it can.
std::string whyNotChao(const Instance& instance);
std::string whyNotCsv(const Instance& instance);
std::string whyNotOplib(const Instance& instance);

/// Each throws InputError with that reason.
WrittenFile writeChao(const Instance& instance);
WrittenFile writeInstanceCsv(const Instance& instance);
WrittenFile writeOplib(const Instance& instance);

/// Throws InputError unless `reason` is empty.
void requireWritable(const std::string& reason);

}  // namespace toplab
