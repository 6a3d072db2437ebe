#pragma once

#include <optional>
#include <string>

#include "model/instance.hpp"

namespace toplab {

/// Reads what was typed into the field of this label as a time from the start of the route. With a
/// departure it is typed by the clock. Nothing for an empty field. Throws InputError, saying what
/// the field takes.
std::optional<double> typedTime(std::string_view label, const std::string& typed,
                                const InstanceData& data);

}  // namespace toplab
