#pragma once

#include "io/answers/stated_answer.hpp"

namespace toplab {

/// Reads an OPLib .sol or a TSPLIB tour, with whatever a solver prints around it. Nothing if the
/// text has no section of stops.
std::optional<StatedAnswer> readTourFile(std::string_view text, const Instance& instance);

}  // namespace toplab
