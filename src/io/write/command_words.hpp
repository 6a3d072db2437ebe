#pragma once

#include <string>

#include "model/instance.hpp"

namespace toplab {

/// The instance's name as one word for a shell. The command line finds the file of that name.
std::string commandWordFor(const Instance& instance);

/// The flags for what a user may have changed, or a file may have left open. Each has a space
/// before it.
std::string commandFlagsFor(const Instance& instance);

}  // namespace toplab
