#pragma once

#include "cli/command.hpp"
#include "io/reading.hpp"

namespace toplab {

/// A link's instance with the options applied, and the solutions of its view checked against it.
Reading readLinkedInstance(std::string_view link, const ReadOptions& options, Console& console);

}  // namespace toplab
